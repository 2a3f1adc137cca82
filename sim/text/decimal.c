#include "sim/text/decimal.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static size_t digit_run(const char *text)
{
    return strspn(text, "0123456789");
}

/* Trailing zeros wait in the exponent, so that no number of them overflows. */
static const char *take_digits(const char *c, decimal *number)
{
    for (; isdigit((unsigned char)*c); c++) {
        number->exponent++;
        if (*c == '0')
            continue;
        for (; number->exponent > 0; number->exponent--)
            number->too_long |= __builtin_mul_overflow(number->digits, 10, &number->digits);
        number->too_long |= __builtin_add_overflow(number->digits, *c - '0', &number->digits);
    }
    return c;
}

static bool is_group(const char *c, char mark)
{
    return *c == mark && digit_run(c + 1) == 3;
}

static bool is_decimal_mark(char c)
{
    return c == '.' || c == ',';
}

static const char *take_whole_part(const char *text, decimal *number)
{
    const char *c = take_digits(text, number);
    while (c != text && *c == '_' && digit_run(c + 1) != 0)
        c = take_digits(c + 1, number);

    const char mark = *c;
    if (c == text || c - text > 3 || *text == '0' || mark == '\0' || !strchr("., '", mark) ||
        !is_group(c, mark))
        return c;
    if (is_decimal_mark(mark) && !is_decimal_mark(c[4])) {
        number->doubtful_mark = mark;
        return c;
    }
    while (is_group(c, mark))
        c = take_digits(c + 1, number);
    return *c == mark && is_decimal_mark(mark) ? NULL : c;
}

static const char *take_exponent(const char *c, decimal *number)
{
    if (*c != 'e' && *c != 'E')
        return c;
    const char *digits = c + 1 + (c[1] == '+' || c[1] == '-');
    const size_t length = digit_run(digits);
    if (length == 0 || length > 3)
        return c;
    number->exponent += (int)strtol(c + 1, NULL, 10);
    return digits + length;
}

const char *decimal_scan(const char *text, decimal *number)
{
    *number = (decimal){.negative = *text == '-'};
    const char *start = text + (*text == '+' || *text == '-');
    const char *c = take_whole_part(start, number);
    if (c != NULL && is_decimal_mark(*c) && digit_run(c + 1) != 0) {
        const int places = (int)digit_run(c + 1);
        c = take_digits(c + 1, number);
        number->exponent -= places;
    } else if (c != NULL && c != start && *c == '.') {
        c++;
    }
    return c != NULL && c != start ? take_exponent(c, number) : NULL;
}

decimal_fit decimal_to_whole(decimal number, int shift, uint64_t *value)
{
    *value = number.digits;
    if (number.digits == 0 && !number.too_long)
        return DECIMAL_WHOLE;
    if (number.exponent + shift < 0)
        return DECIMAL_FRACTION;
    for (int i = 0; i < number.exponent + shift; i++)
        number.too_long |= __builtin_mul_overflow(*value, 10, value);
    return number.too_long || number.negative ? DECIMAL_OUT_OF_RANGE : DECIMAL_WHOLE;
}
