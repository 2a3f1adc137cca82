#include "models/golden/cubehash.h"

#include <string.h>

/* Five of a round's ten steps: add, rotate, swap, xor, swap. A swap exchanges the words whose
 * indices differ in one bit. */
static inline void half_round(uint32_t x[CUBEHASH_WORDS], unsigned rotation, unsigned low_swap,
                              unsigned high_swap)
{
    uint32_t low[16], high[16];
    UNROLLED
    for (unsigned i = 0; i < 16; i++) {
        high[i] = x[16 + i] + x[i];
        low[i ^ low_swap] = rotl32(x[i], rotation);
    }
    UNROLLED
    for (unsigned i = 0; i < 16; i++) {
        x[i] = low[i] ^ high[i];
        x[16 + (i ^ high_swap)] = high[i];
    }
}

static void rounds(uint32_t x[CUBEHASH_WORDS], unsigned count)
{
    for (unsigned round = 0; round < count; round++) {
        half_round(x, 7, 8, 2);
        half_round(x, 11, 4, 1);
    }
}

void golden_cubehash(const uint8_t message[HASH_BYTES], uint8_t digest[HASH_BYTES])
{
    uint32_t x[CUBEHASH_WORDS];
    memcpy(x, cubehash_iv, sizeof x);

    for (unsigned i = 0; i < 8; i++)
        x[i] ^= load_le32(message + 4 * i);
    rounds(x, CUBEHASH_BLOCK_ROUNDS);
    x[0] ^= CUBEHASH_PADDING;
    rounds(x, CUBEHASH_BLOCK_ROUNDS);
    x[31] ^= 1;
    rounds(x, CUBEHASH_FINAL_ROUNDS);

    for (unsigned i = 0; i < 8; i++)
        store_le32(digest + 4 * i, x[i]);
}
