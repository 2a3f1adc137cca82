/* Vectors of words in which each lane belongs to a different hash. Lanes never meet, so a kernel
 * reads like its golden function and suits any width. */
#pragma once

#include <stdbool.h>

#include "models/golden/words.h"

/* A file built for a wider instruction set defines this first. */
#ifndef VECTOR_BYTES
#define VECTOR_BYTES 16
#endif

/* Only once a helper is inlined do its indices become constants, and its arrays registers. */
#define INLINED static inline __attribute__((always_inline))

typedef uint32_t lanes32 __attribute__((vector_size(VECTOR_BYTES)));
typedef uint64_t lanes64 __attribute__((vector_size(VECTOR_BYTES)));

enum {
    LANES = VECTOR_BYTES / 4,
    HALVES = 2, /* a function of 64-bit words needs two vectors for as many lanes */
    HASH_WORDS32 = HASH_BYTES / 4,
    HASH_WORDS64 = HASH_BYTES / 8,
};

/* LANES hashes as little-endian words. A kernel replaces each with its digest. */
typedef struct {
    lanes32 word[HASH_WORDS32];
} batch;

INLINED lanes32 splat32(uint32_t x)
{
    return (lanes32){0} + x;
}

INLINED lanes64 splat64(uint64_t x)
{
    return (lanes64){0} + x;
}

INLINED lanes32 lanes_rotl32(lanes32 x, unsigned n)
{
    return x << (n & 31) | x >> (-n & 31);
}

INLINED lanes32 lanes_rotr32(lanes32 x, unsigned n)
{
    return lanes_rotl32(x, 32 - n);
}

INLINED lanes64 lanes_rotl64(lanes64 x, unsigned n)
{
    return x << (n & 63) | x >> (-n & 63);
}

INLINED lanes64 lanes_rotr64(lanes64 x, unsigned n)
{
    return lanes_rotl64(x, 64 - n);
}

INLINED lanes32 lanes_bswap32(lanes32 x)
{
    return lanes_rotl32(x & 0xff00ff00, 8) | lanes_rotr32(x & 0x00ff00ff, 8);
}

/* Exchanges the upper 32 bits of each element of `a` with the lower 32 of `b`. That turns the low
 * and high words of all lanes into whole words of every other lane, and back. */
INLINED void transpose_words(lanes64 *a, lanes64 *b)
{
    const lanes64 difference = (*a >> 32 ^ *b) & UINT32_MAX;
    *a ^= difference << 32;
    *b ^= difference;
}

INLINED void batch_to_words64(const batch *hashes, lanes64 word[HALVES][HASH_WORDS64])
{
    for (unsigned i = 0; i < HASH_WORDS64; i++) {
        word[0][i] = (lanes64)hashes->word[2 * i];
        word[1][i] = (lanes64)hashes->word[2 * i + 1];
        transpose_words(&word[0][i], &word[1][i]);
    }
}

INLINED void batch_from_words64(batch *hashes, lanes64 word[HALVES][HASH_WORDS64])
{
    for (unsigned i = 0; i < HASH_WORDS64; i++) {
        lanes64 low = word[0][i], high = word[1][i];
        transpose_words(&low, &high);
        hashes->word[2 * i] = (lanes32)low;
        hashes->word[2 * i + 1] = (lanes32)high;
    }
}
