#include "sim/text/hex.h"

#include <ctype.h>
#include <string.h>

#include "sim/text/encoding.h"

static const char digits[] = "0123456789abcdef";

static bool is_separator(char c)
{
    return isspace((unsigned char)c) || c == '_';
}

static bool is_prefix(const char *c)
{
    return c[0] == '0' && (c[1] == 'x' || c[1] == 'X');
}

static const char *past_prefix(const char *text)
{
    while (isspace((unsigned char)*text))
        text++;
    return is_prefix(text) ? text + 2 : text;
}

/* Skips what may stand between digits. A further 0x may only come before a single byte: before a
 * longer group it would make a number, whose bytes are in the other order. */
static const char *next_digit(const char *c)
{
    const char *start = c;
    while (is_separator(*c))
        c++;
    const bool byte = c != start && is_prefix(c) && isxdigit((unsigned char)c[2]) &&
                      isxdigit((unsigned char)c[3]) && !isxdigit((unsigned char)c[4]);
    return byte ? c + 2 : c;
}

bool hex_count_digits(const char *text, size_t *count, failure *why)
{
    *count = 0;
    for (const char *c = past_prefix(text); *(c = next_digit(c)) != '\0'; c++, ++*count) {
        const int length = (int)encoding_utf8_length((const uint8_t *)c);
        if (!isxdigit((unsigned char)*c))
            return FAIL(why, EXIT_BAD_INPUT, "character %td, '%.*s', is not hex; use 0-9 and a-f",
                        c - text + 1, length != 0 ? length : 1, c);
    }
    return true;
}

/* Digit i of the text goes to nibble `first + step * i`, or to its neighbour with `swap`. */
static void place_digits(const char *text, uint8_t *bytes, size_t first, size_t step, size_t swap)
{
    size_t nibble = first;
    for (const char *c = past_prefix(text); *(c = next_digit(c)) != '\0'; c++, nibble += step)
        bytes[nibble / 2] |= (uint8_t)(hex_digit_value(*c) << 4 * (nibble % 2 ^ swap));
}

bool hex_read_bytes(const char *text, uint8_t *bytes, size_t size, failure *why)
{
    size_t count;
    if (!hex_count_digits(text, &count, why))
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
    if (!hex_count_digits(text, &count, why))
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
