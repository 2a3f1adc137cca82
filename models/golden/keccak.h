/* Keccak-256 of 32 bytes, with the original padding (0x01 ... 0x80) rather than SHA-3's.
 * Lane (x, y) of the state is word x + 5y. */
#pragma once

#include "models/golden/words.h"

enum { KECCAK_ROUNDS = 24, KECCAK_LANES = 25, KECCAK_RATE_LANES = 17 };

/* The state once an all-zero message has been padded and absorbed. */
static const uint64_t keccak_padding[KECCAK_LANES] = {
    [HASH_BYTES / 8] = 0x01,
    [KECCAK_RATE_LANES - 1] = UINT64_C(0x80) << 56,
};

static const uint64_t keccak_round_constant[KECCAK_ROUNDS] = {
    0x0000000000000001, 0x0000000000008082, 0x800000000000808a, 0x8000000080008000,
    0x000000000000808b, 0x0000000080000001, 0x8000000080008081, 0x8000000000008009,
    0x000000000000008a, 0x0000000000000088, 0x0000000080008009, 0x000000008000000a,
    0x000000008000808b, 0x800000000000008b, 0x8000000000008089, 0x8000000000008003,
    0x8000000000008002, 0x8000000000000080, 0x000000000000800a, 0x800000008000000a,
    0x8000000080008081, 0x8000000000008080, 0x0000000080000001, 0x8000000080008008,
};

static const uint8_t keccak_rho[KECCAK_LANES] = {
    0, 1, 62, 28, 27, 36, 44, 6, 55, 20, 3, 10, 43, 25, 39, 41, 45, 15, 21, 8, 18, 2, 61, 56, 14,
};

/* Where pi puts a lane: (x, y) goes to (y, 2x + 3y). */
static inline unsigned keccak_pi(unsigned lane)
{
    const unsigned x = lane % 5, y = lane / 5;
    return y + 5 * ((2 * x + 3 * y) % 5);
}

void golden_keccak(const uint8_t message[HASH_BYTES], uint8_t digest[HASH_BYTES]);
