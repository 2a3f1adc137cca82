/* Bytes as hexadecimal text: in their own order, or as one little-endian number. */
#pragma once

#include <stddef.h>
#include <stdint.h>

#include "sim/text/failure.h"

#define HEX_SIZE(bytes) (2 * (bytes) + 1)

/* Of a character that is a hex digit. */
static inline unsigned hex_digit_value(char digit)
{
    return (unsigned)(digit <= '9'   ? digit - '0'
                      : digit <= 'F' ? digit - 'A' + 10
                                     : digit - 'a' + 10);
}

/* These read either case, after an optional 0x, and skip white space and underscores. */
bool hex_count_digits(const char *text, size_t *count, failure *why);
bool hex_read_bytes(const char *text, uint8_t *bytes, size_t size, failure *why);
/* Most significant digit first; leading zeros may be left out. */
bool hex_read_number(const char *text, uint8_t *bytes, size_t size, failure *why);

/* These fill and return `text`, which has HEX_SIZE(size) characters. */
char *hex_of_bytes(char *text, const uint8_t *bytes, size_t size);
char *hex_of_number(char *text, const uint8_t *bytes, size_t size);
