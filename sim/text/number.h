/* Numbers as people type and read them. The readers take every form in decimal.h, but refuse one
 * with two meanings, such as 1,000. */
#pragma once

#include <stdint.h>

#include "sim/text/failure.h"

/* A whole number, decimal or after 0x, from `min` to `max`. */
bool number_read(const char *text, uint64_t min, uint64_t max, uint64_t *value, failure *why);

/* A number that may have a fraction. A point is always a decimal point. */
bool number_read_real(const char *text, double min, double max, double *value, failure *why);

/* A frequency, exact to 1 kHz: in MHz, or followed by GHz, MHz, kHz or Hz. */
bool number_read_khz(const char *text, uint32_t min_khz, uint32_t max_khz, uint32_t *khz,
                     failure *why);

/* A time, exact to 1 ps: followed by ps, ns, us, ms or s, unless it is 0. */
bool number_read_ps(const char *text, uint64_t min_ps, uint64_t max_ps, uint64_t *ps, failure *why);

/* Short text, returned by value so that it can stand in an argument list. */
typedef struct {
    char text[32];
} numeral;

numeral numeral_grouped(uint64_t value); /* 28,779 */
numeral numeral_mhz(uint32_t khz);       /* 333.333, with no unit */
numeral numeral_time(uint64_t ps);       /* 6.204 us */
