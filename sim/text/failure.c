#include "sim/text/failure.h"

#include <ctype.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "sim/text/encoding.h"

static void format_line(char line[FAILURE_MESSAGE_SIZE], const char *format, va_list values)
{
    vsnprintf(line, FAILURE_MESSAGE_SIZE, format, values);
    for (char *c = line; *c != '\0';) {
        const unsigned length = encoding_utf8_length((const uint8_t *)c);
        if (length == 0 || iscntrl((unsigned char)*c))
            *c++ = '?';
        else
            c += length;
    }
}

void failure_set(failure *why, exit_status status, const char *format, ...)
{
    char line[FAILURE_MESSAGE_SIZE]; /* the values may quote the old message */
    va_list values;
    va_start(values, format);
    format_line(line, format, values);
    va_end(values);
    why->status = status;
    memcpy(why->message, line, strlen(line) + 1);
}

void failure_place(failure *why, const char *format, ...)
{
    char place[FAILURE_MESSAGE_SIZE];
    va_list values;
    va_start(values, format);
    format_line(place, format, values);
    va_end(values);
    failure_set(why, why->status, "%s: %s", place, why->message);
}
