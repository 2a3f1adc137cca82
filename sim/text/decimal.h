/* A decimal number exactly as it was written, whatever the writer's locale. */
#pragma once

#include <stdint.h>

#include "sim/text/failure.h"

/* digits * 10^exponent */
typedef struct {
    uint64_t digits;
    int exponent;
    bool negative;
    bool too_long; /* it has more significant digits than fit */
    /* '.' or ',' if it has one mark, which could as well group thousands, as in 1,000. */
    char doubtful_mark;
} decimal;

/* Reads 225, +225.5, 225,5, .5 or 2.25e2, with thousands grouped as in 1,000,000, 1.000,5, 1 000,
 * 1'000 or 1_000. Returns what follows the number, or NULL if there is none. */
const char *decimal_scan(const char *text, decimal *number);

typedef enum { DECIMAL_WHOLE, DECIMAL_FRACTION, DECIMAL_OUT_OF_RANGE } decimal_fit;

/* Gives number * 10^shift, if that is a uint64_t. */
decimal_fit decimal_to_whole(decimal number, int shift, uint64_t *value);
