#include "sim/text/hex.h"

#include <ctype.h>
#include <string.h>

static const char digits[] = "0123456789abcdef";

static const char *past_prefix(const char *text)
{
    while (isspace((unsigned char)*text))
        text++;
    return text[0] == '0' && tolower((unsigned char)text[1]) == 'x' ? text + 2 : text;
}

static bool count_digits(const char *text, size_t *count, failure *why)
{
    *count = 0;
    for (const char *c = past_prefix(text); *c != '\0'; c++) {
        const unsigned char letter = (unsigned char)*c;
        if (isxdigit(letter))
            ++*count;
        else if (!isspace(letter))
            return FAIL(why, EXIT_BAD_INPUT, "character %td, '%c', is not hex; use 0-9 and a-f",
                        c - text + 1, isprint(letter) ? letter : '?');
    }
    return true;
}

/* Digit i of the text goes to nibble `first + step * i`, or to its neighbour with `swap`. */
static void place_digits(const char *text, uint8_t *bytes, size_t first, size_t step, size_t swap)
{
    size_t nibble = first;
    for (const char *c = past_prefix(text); *c != '\0'; c++) {
        const char *digit = strchr(digits, tolower((unsigned char)*c));
        if (digit != NULL) {
            bytes[nibble / 2] |= (uint8_t)((digit - digits) << 4 * (nibble % 2 ^ swap));
            nibble += step;
        }
    }
}

bool hex_read_bytes(const char *text, uint8_t *bytes, size_t size, failure *why)
{
    size_t count;
    if (!count_digits(text, &count, why))
        return false;
    if (count != 2 * size)
        return FAIL(why, EXIT_BAD_INPUT, "%zu hex digits; give %zu, for %zu bytes", count, 2 * size,
                    size);
    memset(bytes, 0, size);
    place_digits(text, bytes, 0, 1, 1);
    return true;
}

bool hex_read_number(const char *text, uint8_t *bytes, size_t size, failure *why)
{
    size_t count;
    if (!count_digits(text, &count, why))
        return false;
    if (count == 0 || count > 2 * size)
        return FAIL(why, EXIT_BAD_INPUT, "%zu hex digits; give 1 to %zu", count, 2 * size);
    memset(bytes, 0, size);
    place_digits(text, bytes, count - 1, (size_t)-1, 0);
    return true;
}

static char *write_digits(char *text, const uint8_t *bytes, size_t size, bool reversed)
{
    for (size_t i = 0; i < size; i++) {
        const uint8_t byte = bytes[reversed ? size - 1 - i : i];
        text[2 * i] = digits[byte >> 4];
        text[2 * i + 1] = digits[byte & 15];
    }
    text[2 * size] = '\0';
    return text;
}

char *hex_of_bytes(char *text, const uint8_t *bytes, size_t size)
{
    return write_digits(text, bytes, size, false);
}

char *hex_of_number(char *text, const uint8_t *bytes, size_t size)
{
    return write_digits(text, bytes, size, true);
}
