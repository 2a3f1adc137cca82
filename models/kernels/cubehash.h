/* CubeHash16/32-256 in each lane.
 *
 * The swaps move nothing. Each flips one bit of the index within the low or the high 16 words, so
 * it is enough to track which low word a high word now faces: the one whose index differs by the
 * XOR of the swaps so far. After two rounds every word is back under its own index. */
#pragma once

#include "models/golden/cubehash.h"
#include "models/kernels/lanes.h"

enum { CUBEHASH_HIGH = CUBEHASH_WORDS / 2 };

INLINED void cubehash_half_round(lanes32 x[CUBEHASH_WORDS], unsigned rotation, unsigned facing,
                                 unsigned low_swap)
{
    lanes32 *high = x + CUBEHASH_HIGH;
    UNROLLED
    for (unsigned i = 0; i < CUBEHASH_HIGH; i++) {
        const unsigned j = i ^ low_swap;
        if (j < i)
            continue;
        high[i ^ facing] += x[i];
        high[j ^ facing] += x[j];
        x[i] = lanes_rotl32(x[i], rotation) ^ high[j ^ facing];
        x[j] = lanes_rotl32(x[j], rotation) ^ high[i ^ facing];
    }
}

INLINED void cubehash_round(lanes32 x[CUBEHASH_WORDS], unsigned facing)
{
    cubehash_half_round(x, 7, facing, 8);
    cubehash_half_round(x, 11, facing ^ 8 ^ 2, 4);
}

OUTLINED void cubehash_rounds(lanes32 state[CUBEHASH_WORDS], unsigned count)
{
    lanes32 x[CUBEHASH_WORDS];
    UNROLLED
    for (unsigned i = 0; i < CUBEHASH_WORDS; i++)
        x[i] = state[i];

    for (unsigned round = 0; round < count; round += 2) {
        cubehash_round(x, 0);
        cubehash_round(x, 8 ^ 2 ^ 4 ^ 1);
    }

    UNROLLED
    for (unsigned i = 0; i < CUBEHASH_WORDS; i++)
        state[i] = x[i];
}

static inline void cubehash_kernel(batch *hashes)
{
    lanes32 x[CUBEHASH_WORDS];
    for (unsigned i = 0; i < CUBEHASH_WORDS; i++)
        x[i] = splat32(cubehash_iv[i]);

    for (unsigned i = 0; i < HASH_WORDS32; i++)
        x[i] ^= hashes->word[i];
    cubehash_rounds(x, CUBEHASH_BLOCK_ROUNDS);
    x[0] ^= CUBEHASH_PADDING;
    cubehash_rounds(x, CUBEHASH_BLOCK_ROUNDS);
    x[31] ^= 1;
    cubehash_rounds(x, CUBEHASH_FINAL_ROUNDS);

    for (unsigned i = 0; i < HASH_WORDS32; i++)
        hashes->word[i] = x[i];
}
