/* Blue Midnight Wish, BMW-256 of the competition's second round, of 32 bytes. */
#pragma once

#include "models/golden/words.h"

enum { BMW_WORDS = 16, BMW_EXPAND1_ROUNDS = 2, BMW_K_STEP = 0x05555555 };

/* Word i of the chaining value for the message block, and for the final compression. */
static inline uint32_t bmw_iv(unsigned i)
{
    return 0x40414243 + i * 0x04040404;
}

static inline uint32_t bmw_final(unsigned i)
{
    return 0xaaaaaaa0 + i;
}

/* The block's second half: a one bit, zeros, the length. */
static const uint32_t bmw_padding[8] = {[0] = 0x80, [6] = 8 * HASH_BYTES};

/* W[j] adds or subtracts five words of M ^ H: character i of row j is the sign of word i. */
static const char bmw_w_signs[BMW_WORDS][BMW_WORDS + 1] = {
    ".....+.-..+..++.", "......+.-..+..+-", "+......+.+..-..+", "+-......+.-..+..",
    ".++......+.-..-.", "..-+......+.-..+", "-..-+......-.+..", ".+..--......-.-.",
    "..+..--......+.-", "+..-..+-......+.", ".-..-..-+......+", "-.-..-..++......",
    ".+.+..-..-+.....", "..+.+..+..++....", "...+.-..+..--...", "....-.-..-..++..",
};

/* s0 to s3 are (x >> a) ^ (x << b) ^ (x <<< c) ^ (x <<< d); s4 and s5 are (x >> a) ^ x. */
static const uint8_t bmw_s[6][4] = {
    {1, 3, 4, 19}, {1, 2, 8, 23}, {2, 1, 12, 25}, {2, 2, 15, 29}, {1}, {2},
};

/* How far expand2 rotates each of its first 14 operands: r1 to r7 on every other one. */
static const uint8_t bmw_r[14] = {0, 3, 0, 7, 0, 13, 0, 16, 0, 19, 0, 23, 0, 27};

/* The shifts in f2, to the left where positive: of XH and Q for H[0..7], of XL for H[8..15]. */
static const int bmw_xh_shift[8] = {5, -7, -5, -1, -3, 6, -4, -11};
static const int bmw_q_shift[8] = {-5, 8, 5, 5, 0, -6, 6, 2};
static const int bmw_xl_shift[8] = {8, -6, 6, 4, -3, -4, -7, -2};

void golden_bmw(const uint8_t message[HASH_BYTES], uint8_t digest[HASH_BYTES]);
