/* Keccak-256 in each lane. Keccak's own "lanes" are called words here. */
#pragma once

#include "models/golden/keccak.h"
#include "models/kernels/lanes.h"

INLINED void keccak_round(lanes64 a[KECCAK_LANES], unsigned round)
{
    lanes64 parity[5], b[KECCAK_LANES];
    UNROLLED
    for (unsigned x = 0; x < 5; x++)
        parity[x] = a[x] ^ a[x + 5] ^ a[x + 10] ^ a[x + 15] ^ a[x + 20];
    UNROLLED
    for (unsigned i = 0; i < KECCAK_LANES; i++) {
        const lanes64 theta = parity[(i + 4) % 5] ^ lanes_rotl64(parity[(i + 1) % 5], 1);
        b[keccak_pi(i)] = lanes_rotl64(a[i] ^ theta, keccak_rho[i]);
    }
    UNROLLED
    for (unsigned i = 0; i < KECCAK_LANES; i++) {
        const unsigned row = i - i % 5;
        a[i] = b[i] ^ (~b[row + (i + 1) % 5] & b[row + (i + 2) % 5]);
    }
    a[0] ^= keccak_round_constant[round];
}

static inline void keccak_half(lanes64 hash[HASH_WORDS64])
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
