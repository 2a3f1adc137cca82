#include "models/golden/blake.h"

#include <string.h>

static void g(uint32_t v[16], const uint32_t m[16], unsigned round, unsigned i)
{
    const uint8_t *word = blake_g_words[i];
    uint32_t a = v[word[0]], b = v[word[1]], c = v[word[2]], d = v[word[3]];
    const unsigned first = blake_sigma[round % 10][2 * i];
    const unsigned second = blake_sigma[round % 10][2 * i + 1];

    a += b + (m[first] ^ blake_constant[second]);
    d = rotr32(d ^ a, 16);
    c += d;
    b = rotr32(b ^ c, 12);
    a += b + (m[second] ^ blake_constant[first]);
    d = rotr32(d ^ a, 8);
    c += d;
    b = rotr32(b ^ c, 7);

    v[word[0]] = a, v[word[1]] = b, v[word[2]] = c, v[word[3]] = d;
}

/* `counter` is the number of message bits up to the end of this block. */
static void compress(uint32_t h[8], const uint32_t m[16], uint32_t counter)
{
    uint32_t v[16];
    memcpy(v, h, 8 * sizeof *v);
    memcpy(v + 8, blake_constant, 8 * sizeof *v);
    v[12] ^= counter;
    v[13] ^= counter;

    for (unsigned round = 0; round < BLAKE_ROUNDS; round++) {
        UNROLLED
        for (unsigned i = 0; i < 8; i++)
            g(v, m, round, i);
    }

    for (unsigned i = 0; i < 8; i++)
        h[i] ^= v[i] ^ v[i + 8];
}

void golden_blake(const uint8_t header[HEADER_BYTES], uint8_t digest[HASH_BYTES])
{
    uint32_t message[32], h[8];
    for (unsigned i = 0; i < HEADER_BYTES / 4; i++)
        message[i] = load_be32(header + 4 * i);
    memcpy(message + HEADER_BYTES / 4, blake_padding, sizeof blake_padding);

    memcpy(h, blake_iv, sizeof h);
    compress(h, message, BLAKE_BLOCK_BITS);
    compress(h, message + 16, BLAKE_HEADER_BITS);

    for (unsigned i = 0; i < 8; i++)
        store_be32(digest + 4 * i, h[i]);
}
