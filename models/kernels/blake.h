/* BLAKE-256 of a header in each lane. The nonce lies in the second block, so a search compresses
 * the first only once. */
#pragma once

#include "models/golden/blake.h"
#include "models/kernels/lanes.h"

enum {
    HEADER_WORDS = HEADER_BYTES / 4,
    BLAKE_BLOCK_WORDS = BLAKE_BLOCK_BITS / 32,
    BLAKE_TAIL_WORDS = HEADER_WORDS - BLAKE_BLOCK_WORDS,
};

INLINED void blake_g(lanes32 v[16], const lanes32 m[BLAKE_BLOCK_WORDS], unsigned round, unsigned i)
{
    const uint8_t *word = blake_g_words[i];
    lanes32 a = v[word[0]], b = v[word[1]], c = v[word[2]], d = v[word[3]];
    const unsigned first = blake_sigma[round % 10][2 * i];
    const unsigned second = blake_sigma[round % 10][2 * i + 1];

    a += b + (m[first] ^ blake_constant[second]);
    d = lanes_rotr32(d ^ a, 16);
    c += d;
    b = lanes_rotr32(b ^ c, 12);
    a += b + (m[second] ^ blake_constant[first]);
    d = lanes_rotr32(d ^ a, 8);
    c += d;
    b = lanes_rotr32(b ^ c, 7);

    v[word[0]] = a, v[word[1]] = b, v[word[2]] = c, v[word[3]] = d;
}

OUTLINED void blake_compress(batch *h, const lanes32 m[BLAKE_BLOCK_WORDS], uint32_t counter)
{
    lanes32 v[16];
    UNROLLED
    for (unsigned i = 0; i < 8; i++) {
        v[i] = h->word[i];
        v[8 + i] = splat32(blake_constant[i]);
    }
    v[12] ^= counter;
    v[13] ^= counter;

    for (unsigned round = 0; round < BLAKE_ROUNDS; round++) {
        UNROLLED
        for (unsigned i = 0; i < 8; i++)
            blake_g(v, m, round, i);
    }

    UNROLLED
    for (unsigned i = 0; i < 8; i++)
        h->word[i] ^= v[i] ^ v[i + 8];
}

/* Leaves the chaining value in `h`. Both blocks take the header as little-endian words. */
static inline void blake_first_block(batch *h, const lanes32 header[HEADER_WORDS])
{
    lanes32 m[BLAKE_BLOCK_WORDS];
    for (unsigned i = 0; i < BLAKE_BLOCK_WORDS; i++)
        m[i] = lanes_bswap32(header[i]);
    for (unsigned i = 0; i < HASH_WORDS32; i++)
        h->word[i] = splat32(blake_iv[i]);
    blake_compress(h, m, BLAKE_BLOCK_BITS);
}

/* Turns that chaining value into the digest. */
static inline void blake_second_block(batch *h, const lanes32 header[HEADER_WORDS])
{
    lanes32 m[BLAKE_BLOCK_WORDS];
    for (unsigned i = 0; i < BLAKE_TAIL_WORDS; i++)
        m[i] = lanes_bswap32(header[BLAKE_BLOCK_WORDS + i]);
    for (unsigned i = 0; i < COUNT(blake_padding); i++)
        m[BLAKE_TAIL_WORDS + i] = splat32(blake_padding[i]);
    blake_compress(h, m, BLAKE_HEADER_BITS);
    for (unsigned i = 0; i < HASH_WORDS32; i++)
        h->word[i] = lanes_bswap32(h->word[i]);
}
