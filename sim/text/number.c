#include "sim/text/number.h"

#include <ctype.h>
#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "sim/text/decimal.h"
#include "sim/text/hex.h"

static const char *past_spaces(const char *text)
{
    while (isspace((unsigned char)*text))
        text++;
    return text;
}

static bool is_only(const char *text, const char *word)
{
    text = past_spaces(text);
    return strncasecmp(text, word, strlen(word)) == 0 && *past_spaces(text + strlen(word)) == '\0';
}

static bool refuse_mark(const char *text, char mark, failure *why)
{
    text = past_spaces(text);
    const char *after = strchr(text, mark) + 1;
    const int before = (int)(after - text) - 1;
    int places = 3;
    while (places > 0 && after[places - 1] == '0')
        places--;
    return FAIL(why, EXIT_BAD_INPUT, "'%.40s' is ambiguous; write %.*s%.3s or %.*s%s%.*s", text,
                before, text, after, before, text, places ? "." : "", places, after);
}

static const char *scan_hex(const char *c, decimal *number)
{
    *number = (decimal){0};
    if (!isxdigit((unsigned char)*c))
        return NULL;
    for (; isxdigit((unsigned char)*c); c += 1 + (c[1] == '_')) {
        number->too_long |= number->digits >> 60 != 0;
        number->digits = number->digits << 4 | hex_digit_value(*c);
    }
    return c;
}

bool number_read(const char *text, uint64_t min, uint64_t max, uint64_t *value, failure *why)
{
    decimal number;
    const char *start = past_spaces(text);
    const char *end = strncasecmp(start, "0x", 2) == 0 ? scan_hex(start + 2, &number)
                                                       : decimal_scan(start, &number);
    uint64_t whole = 0;
    const decimal_fit fit =
        end != NULL && is_only(end, "") ? decimal_to_whole(number, 0, &whole) : DECIMAL_FRACTION;
    /* A point is a decimal point, unless the digits after it leave no fraction: 1.000. */
    if (end != NULL &&
        (number.doubtful_mark == ',' || (number.doubtful_mark == '.' && fit == DECIMAL_WHOLE)))
        return refuse_mark(text, number.doubtful_mark, why);
    if (fit != DECIMAL_WHOLE || whole < min || whole > max)
        return FAIL(why, EXIT_BAD_INPUT, "'%.40s' is %s; give %" PRIu64 " to %" PRIu64, text,
                    fit == DECIMAL_FRACTION ? "not a whole number" : "out of range", min, max);
    *value = whole;
    return true;
}

bool number_read_real(const char *text, double min, double max, double *value, failure *why)
{
    decimal number;
    const char *end = decimal_scan(past_spaces(text), &number);
    if (end == NULL || !is_only(end, ""))
        return FAIL(why, EXIT_BAD_INPUT, "'%.40s' is not a number; give %g to %g", text, min, max);
    if (number.doubtful_mark == ',')
        return refuse_mark(text, ',', why);
    const double scale = pow(10, abs(number.exponent)), digits = (double)number.digits;
    const double real = digits == 0 ? 0 : number.exponent < 0 ? digits / scale : digits * scale;
    if (number.too_long || (number.negative && real != 0) || real < min || real > max)
        return FAIL(why, EXIT_BAD_INPUT, "'%.40s' %s; give %g to %g", text,
                    number.too_long ? "has too many digits" : "is out of range", min, max);
    *value = real;
    return true;
}

/* `shift` is the power of ten that turns the unit into the finest one. */
typedef struct {
    const char *name;
    int shift;
} unit_of_measure;

/* Reads a number and one of `units`, which end with a NULL name. */
static bool scan_measure(const char *text, const unit_of_measure *units, decimal *number,
                         int *shift)
{
    const char *rest = decimal_scan(past_spaces(text), number);
    for (; rest != NULL && units->name != NULL; units++) {
        *shift = units->shift;
        if (is_only(rest, units->name))
            return true;
    }
    return false;
}

bool number_read_khz(const char *text, uint32_t min_khz, uint32_t max_khz, uint32_t *khz,
                     failure *why)
{
    static const unit_of_measure units[] = {{"", 3},    {"MHz", 3}, {"GHz", 6},
                                            {"kHz", 0}, {"Hz", -3}, {0}};
    decimal number;
    int shift;
    const char *fault = "not a frequency";
    if (scan_measure(text, units, &number, &shift)) {
        if (number.doubtful_mark == ',')
            return refuse_mark(text, ',', why);
        uint64_t whole;
        const decimal_fit fit = decimal_to_whole(number, shift, &whole);
        if (fit == DECIMAL_WHOLE && whole >= min_khz && whole <= max_khz) {
            *khz = (uint32_t)whole;
            return true;
        }
        fault = fit == DECIMAL_FRACTION ? "finer than 1 kHz" : "out of range";
    }
    return FAIL(why, EXIT_BAD_INPUT, "'%.40s' is %s; give %s to %s MHz, to three decimals", text,
                fault, numeral_mhz(min_khz).text, numeral_mhz(max_khz).text);
}

bool number_read_ps(const char *text, uint64_t min_ps, uint64_t max_ps, uint64_t *ps, failure *why)
{
    static const unit_of_measure units[] = {{"ps", 0},      {"ns", 3}, {"us", 6}, {"\u00b5s", 6},
                                            {"\u03bcs", 6}, {"ms", 9}, {"s", 12}, {0}};
    decimal number;
    int shift = 0;
    if (!scan_measure(is_only(text, "0") ? "0 s" : text, units, &number, &shift))
        return FAIL(why, EXIT_BAD_INPUT,
                    "'%.40s' is not a time; give a number with ps, ns, us, ms or s, such as 6us",
                    text);
    if (number.doubtful_mark == ',')
        return refuse_mark(text, ',', why);
    uint64_t whole;
    const decimal_fit fit = decimal_to_whole(number, shift, &whole);
    if (fit != DECIMAL_WHOLE || whole < min_ps || whole > max_ps)
        return FAIL(why, EXIT_BAD_INPUT, "'%.40s' is %s; give %s to %s", text,
                    fit == DECIMAL_FRACTION ? "finer than 1 ps" : "out of range",
                    numeral_time(min_ps).text, numeral_time(max_ps).text);
    *ps = whole;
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
