/* A row of a core's state as one value, in the compiler's generic vectors. The helpers are macros,
 * as how a function passes a vector depends on the instruction set. */
#pragma once

#include <stdint.h>

typedef uint32_t u32x4 __attribute__((vector_size(16)));
typedef uint32_t u32x8 __attribute__((vector_size(32)));
typedef uint64_t u64x4 __attribute__((vector_size(32)));

#define ROTL32(x, n) ((x) << (n) | (x) >> (32 - (n)))
#define ROTL64(x, n) ((x) << (n) | (x) >> (64 - (n)))

/* Words by their index in x and y, taken as one row. */
#if defined(__clang__) || __GNUC__ >= 12
#define SHUFFLE(x, y, ...) __builtin_shufflevector(x, y, __VA_ARGS__)
#else
#define SHUFFLE(x, y, ...) __builtin_shuffle(x, y, (__typeof__(x)){__VA_ARGS__})
#endif

/* Of four words: word i is the one that was at i + 1. */
#define FROM_NEXT(x) SHUFFLE(x, x, 1, 2, 3, 0)

/* Of eight words: word i is the one that was at i ^ n. */
#define SWAPPED(x, n)                                                                              \
    SHUFFLE(x, x, 0 ^ (n), 1 ^ (n), 2 ^ (n), 3 ^ (n), 4 ^ (n), 5 ^ (n), 6 ^ (n), 7 ^ (n))
