/* Vectors of words in which each lane belongs to a different hash. Lanes never meet, so a kernel
 * reads like its golden function and suits any width. */
#pragma once

#include <stdbool.h>

#include "models/golden/words.h"

/* A file built for a wider instruction set defines this first. */
#ifndef VECTOR_BYTES
#define VECTOR_BYTES 16
#endif

/* AVX2 has neither AVX-512's rotations nor its three-input logic, which compilers find unaided.
 * Its byte shuffles and blends make up for some of that, but have to be asked for by name. */
#if defined(__AVX2__) && VECTOR_BYTES == 32
#define LANES_AVX2
#include <immintrin.h>
#endif

/* Instrumenting every access of the unrolled kernels takes a compiler minutes; loops, seconds. */
#ifdef __has_feature
#if __has_feature(address_sanitizer)
#define LANES_SANITIZED
#endif
#endif
#if defined(__SANITIZE_ADDRESS__) || defined(LANES_SANITIZED)
#undef UNROLLED
#define UNROLLED
#endif

/* Only once a helper is inlined do its indices become constants, and its arrays registers. */
#define INLINED static inline __attribute__((always_inline))

/* A hot loop with the registers to itself. Unless told to align the stack, clang spills vectors
 * across cache lines, which halves CubeHash's speed. */
#if defined(__clang__) && defined(__x86_64__)
#define OUTLINED static __attribute__((noinline, force_align_arg_pointer))
#else
#define OUTLINED static __attribute__((noinline))
#endif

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

#ifdef LANES_AVX2
/* In every 64 bits, byte i of the result is the one that byte i of `order` names. */
INLINED lanes64 shuffle_bytes(lanes64 x, uint64_t order)
{
    const uint64_t upper = order + 0x0808080808080808;
    return (lanes64)_mm256_shuffle_epi8((__m256i)x, (__m256i)(lanes64){order, upper, order, upper});
}
#endif

INLINED lanes32 lanes_rotl32(lanes32 x, unsigned n)
{
#ifdef LANES_AVX2
    if (n == 8 || n == 16 || n == 24) {
        const uint64_t order = (uint64_t)rotl32(0x07060504, n) << 32 | rotl32(0x03020100, n);
        return (lanes32)shuffle_bytes((lanes64)x, order);
    }
#endif
    return x << (n & 31) | x >> (-n & 31);
}

INLINED lanes32 lanes_rotr32(lanes32 x, unsigned n)
{
    return lanes_rotl32(x, 32 - n);
}

INLINED lanes64 lanes_rotl64(lanes64 x, unsigned n)
{
#ifdef LANES_AVX2
    if (n == 1) /* more units can add than shift */
        return (x + x) | x >> 63;
    if (n == 32)
        return (lanes64)_mm256_shuffle_epi32((__m256i)x, _MM_SHUFFLE(2, 3, 0, 1));
    if (n % 8 == 0 && n != 0)
        return shuffle_bytes(x, rotl64(0x0706050403020100, n));
#endif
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

/* `clear` in the lanes where that bit of `x` is clear, `set` in the others. */
INLINED lanes64 lanes_select(lanes64 x, unsigned bit, lanes64 clear, lanes64 set)
{
#ifdef LANES_AVX2
    return (lanes64)_mm256_blendv_pd((__m256d)clear, (__m256d)set, (__m256d)(x << (63 - bit)));
#else
    return clear ^ ((clear ^ set) & -(x >> bit & 1));
#endif
}

/* In each lane, the word that the low two bits of `index` name. */
INLINED lanes64 lanes_pick(lanes64 index, lanes64 w0, lanes64 w1, lanes64 w2, lanes64 w3)
{
    return lanes_select(index, 1, lanes_select(index, 0, w0, w1), lanes_select(index, 0, w2, w3));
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
