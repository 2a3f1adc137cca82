/* Keccak-256 in each lane. Keccak's own "lanes" are called words here. */
#pragma once

#include "models/golden/keccak.h"
#include "models/kernels/lanes.h"

/* The word that pi moves to (x, y). */
INLINED unsigned keccak_pi_source(unsigned x, unsigned y)
{
    return (x + 3 * y) % 5 + 5 * x;
}

/* Rho, pi and chi for one plane at a time, so that fewer words wait in memory between them. */
INLINED void keccak_plane(lanes64 plane[5], const lanes64 a[KECCAK_LANES], const lanes64 theta[5],
                          unsigned y)
{
    lanes64 b[5];
    UNROLLED
    for (unsigned x = 0; x < 5; x++) {
        const unsigned from = keccak_pi_source(x, y);
        b[x] = lanes_rotl64(a[from] ^ theta[from % 5], keccak_rho[from]);
    }
    UNROLLED
    for (unsigned x = 0; x < 5; x++)
        plane[x] = b[x] ^ (~b[(x + 1) % 5] & b[(x + 2) % 5]);
}

INLINED void keccak_round(lanes64 a[KECCAK_LANES], unsigned round)
{
    lanes64 parity[5], theta[5], next[KECCAK_LANES];
    UNROLLED
    for (unsigned x = 0; x < 5; x++)
        parity[x] = a[x] ^ a[x + 5] ^ a[x + 10] ^ a[x + 15] ^ a[x + 20];
    UNROLLED
    for (unsigned x = 0; x < 5; x++)
        theta[x] = parity[(x + 4) % 5] ^ lanes_rotl64(parity[(x + 1) % 5], 1);
    UNROLLED
    for (unsigned y = 0; y < 5; y++)
        keccak_plane(next + 5 * y, a, theta, y);
    UNROLLED
    for (unsigned i = 0; i < KECCAK_LANES; i++)
        a[i] = next[i];
    a[0] ^= keccak_round_constant[round];
}

OUTLINED void keccak_half(lanes64 hash[HASH_WORDS64])
{
    lanes64 a[KECCAK_LANES];
    UNROLLED
    for (unsigned i = 0; i < KECCAK_LANES; i++)
        a[i] = i < HASH_WORDS64 ? hash[i] : splat64(keccak_padding[i]);

    for (unsigned round = 0; round < KECCAK_ROUNDS; round++)
        keccak_round(a, round);

    UNROLLED
    for (unsigned i = 0; i < HASH_WORDS64; i++)
        hash[i] = a[i];
}

static inline void keccak_kernel(batch *hashes)
{
    lanes64 word[HALVES][HASH_WORDS64];
    batch_to_words64(hashes, word);
    for (unsigned half = 0; half < HALVES; half++)
        keccak_half(word[half]);
    batch_from_words64(hashes, word);
}
