/* Lyra2 as Lyra2REv2 fixes it (T = 1, R = C = 4, salt = password), and Lyra2REv3's Lyra2MOD:
 * Algorithms 2 and 3 of the paper. */
#pragma once

#include "models/golden/words.h"

enum {
    LYRA2_STATE_WORDS = 16,
    LYRA2_CELL_WORDS = 12, /* the sponge's 768-bit rate */
    LYRA2_ROWS = 4,
    LYRA2_COLS = 4,
    LYRA2_TIME_COST = 1,
    LYRA2_FULL_ROUNDS = 12,
};

/* BLAKE2b's IV: the upper half of the first state. */
static const uint64_t lyra2_iv[8] = {
    0x6a09e667f3bcc908, 0xbb67ae8584caa73b, 0x3c6ef372fe94f82b, 0xa54ff53a5f1d36f1,
    0x510e527fade682d1, 0x9b05688c2b3e6c1f, 0x1f83d9abfb41bd6b, 0x5be0cd19137e2179,
};

/* pad(params): the lengths of key, password and salt; T, R and C; padding up to 512 bits. */
static const uint64_t lyra2_params[LYRA2_CELL_WORDS] = {
    HASH_BYTES, HASH_BYTES, HASH_BYTES, LYRA2_TIME_COST,
    LYRA2_ROWS, LYRA2_COLS, 0x80,       UINT64_C(0x01) << 56,
};

void golden_lyra2(const uint8_t password[HASH_BYTES], uint8_t key[HASH_BYTES]);
void golden_lyra2mod(const uint8_t password[HASH_BYTES], uint8_t key[HASH_BYTES]);
