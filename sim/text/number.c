#include "sim/text/number.h"

#include <ctype.h>
#include <errno.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

bool number_read(const char *text, uint64_t min, uint64_t max, uint64_t *value, failure *why)
{
    const bool hex = text[0] == '0' && tolower((unsigned char)text[1]) == 'x';
    char *end = NULL;
    errno = 0;
    const uint64_t number = strtoull(text, &end, hex ? 16 : 10);
    const bool whole = isdigit((unsigned char)text[0]) && *end == '\0';
    if (!whole || errno != 0 || number < min || number > max)
        return FAIL(why, EXIT_BAD_INPUT, "'%.40s' is %s; give %" PRIu64 " to %" PRIu64, text,
                    whole ? "out of range" : "not a whole number", min, max);
    *value = number;
    return true;
}

bool number_read_khz(const char *text, uint32_t min_khz, uint32_t max_khz, uint32_t *khz,
                     failure *why)
{
    const size_t whole = strspn(text, "0123456789");
    const bool point = text[whole] == '.';
    const size_t decimals = point ? strspn(text + whole + 1, "0123456789") : 0;
    const bool plain = whole != 0 && text[whole + point + decimals] == '\0' && decimals <= 3;
    const double value = plain ? strtod(text, NULL) * 1000 + 0.5 : 0;
    if (value < min_khz || value >= max_khz + 1.0)
        return FAIL(why, EXIT_BAD_INPUT, "'%.40s' is %s; give %s to %s MHz, to three decimals",
                    text, plain ? "out of range" : "not a frequency", numeral_mhz(min_khz).text,
                    numeral_mhz(max_khz).text);
    *khz = (uint32_t)value;
    return true;
}

numeral numeral_grouped(uint64_t value)
{
    numeral plain, grouped = {{0}};
    char *out = grouped.text;
    const int length = snprintf(plain.text, sizeof plain.text, "%" PRIu64, value);
    for (int i = 0; i < length; i++) {
        if (i != 0 && (length - i) % 3 == 0)
            *out++ = ',';
        *out++ = plain.text[i];
    }
    return grouped;
}

numeral numeral_mhz(uint32_t khz)
{
    numeral n;
    snprintf(n.text, sizeof n.text, "%.10g", khz / 1e3);
    return n;
}

numeral numeral_time(uint64_t ps)
{
    static const char *const units[] = {"ns", "us", "ms", "s"};
    unsigned unit = 0;
    double value = (double)ps / 1000;
    for (; value >= 1000 && unit < 3; unit++)
        value /= 1000;
    numeral n;
    snprintf(n.text, sizeof n.text, "%.3f %s", value, units[unit]);
    return n;
}
