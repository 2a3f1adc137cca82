#include "models/golden/lyra2.h"

#include <stdbool.h>
#include <string.h>

#include "models/golden/blake.h"

typedef uint64_t cell[LYRA2_CELL_WORDS];

typedef struct {
    uint64_t state[LYRA2_STATE_WORDS]; /* its first 12 words are `rand` after each duplex call */
    cell m[LYRA2_ROWS][LYRA2_COLS];
} sponge;

static void g(uint64_t *a, uint64_t *b, uint64_t *c, uint64_t *d)
{
    *a += *b;
    *d = rotr64(*d ^ *a, 32);
    *c += *d;
    *b = rotr64(*b ^ *c, 24);
    *a += *b;
    *d = rotr64(*d ^ *a, 16);
    *c += *d;
    *b = rotr64(*b ^ *c, 63);
}

static void permute(uint64_t v[LYRA2_STATE_WORDS], unsigned rounds)
{
    for (unsigned round = 0; round < rounds; round++) {
        UNROLLED
        for (unsigned i = 0; i < 8; i++) {
            const uint8_t *word = blake_g_words[i];
            g(&v[word[0]], &v[word[1]], &v[word[2]], &v[word[3]]);
        }
    }
}

static void absorb(sponge *h, const cell block, unsigned rounds)
{
    for (unsigned i = 0; i < LYRA2_CELL_WORDS; i++)
        h->state[i] ^= block[i];
    permute(h->state, rounds);
}

static void duplex_sum(sponge *h, const cell a, const cell b)
{
    cell sum;
    for (unsigned i = 0; i < LYRA2_CELL_WORDS; i++)
        sum[i] = a[i] + b[i];
    absorb(h, sum, 1);
}

/* to = from ^ (rand <<< 64 * words) */
static void xor_rand(const sponge *h, cell to, const cell from, unsigned words)
{
    for (unsigned i = 0; i < LYRA2_CELL_WORDS; i++) {
        const unsigned moved = (i + words) % LYRA2_CELL_WORDS;
        to[moved] = from[moved] ^ h->state[i];
    }
}

static void bootstrap(sponge *h, const uint8_t password[HASH_BYTES])
{
    for (unsigned i = 0; i < 8; i++) {
        h->state[i] = load_le64(password + 8 * (i % 4));
        h->state[8 + i] = lyra2_iv[i];
    }
    permute(h->state, LYRA2_FULL_ROUNDS);
    absorb(h, lyra2_params, LYRA2_FULL_ROUNDS);
}

static void setup(sponge *h)
{
    const unsigned last = LYRA2_COLS - 1;
    for (unsigned col = 0; col < LYRA2_COLS; col++) {
        memcpy(h->m[0][last - col], h->state, sizeof(cell));
        permute(h->state, 1);
    }
    for (unsigned col = 0; col < LYRA2_COLS; col++) {
        absorb(h, h->m[0][col], 1);
        xor_rand(h, h->m[1][last - col], h->m[0][col], 0);
    }
    for (unsigned row0 = 2; row0 < LYRA2_ROWS; row0++) {
        const unsigned prev = row0 - 1, row1 = row0 - 2;
        for (unsigned col = 0; col < LYRA2_COLS; col++) {
            duplex_sum(h, h->m[row1][col], h->m[prev][col]);
            xor_rand(h, h->m[row0][last - col], h->m[prev][col], 0);
            xor_rand(h, h->m[row1][col], h->m[row1][col], 1);
        }
    }
}

/* Returns the last pseudorandom row. */
static unsigned wander(sponge *h, bool mod)
{
    unsigned row1 = 0, instance = 0;
    for (unsigned row0 = 0; row0 < LYRA2_ROWS * LYRA2_TIME_COST; row0++) {
        const unsigned prev = (row0 + LYRA2_ROWS - 1) % LYRA2_ROWS;
        if (mod)
            instance = (unsigned)(h->state[instance] % LYRA2_STATE_WORDS);
        row1 = (unsigned)(h->state[instance] % LYRA2_ROWS);
        for (unsigned col = 0; col < LYRA2_COLS; col++) {
            duplex_sum(h, h->m[row1][col], h->m[prev][col]);
            xor_rand(h, h->m[row0][col], h->m[row0][col], 0);
            xor_rand(h, h->m[row1][col], h->m[row1][col], 1);
        }
    }
    return row1;
}

static void derive_key(const uint8_t password[HASH_BYTES], uint8_t key[HASH_BYTES], bool mod)
{
    sponge h;
    bootstrap(&h, password);
    setup(&h);
    const unsigned row1 = wander(&h, mod);
    absorb(&h, h.m[row1][0], LYRA2_FULL_ROUNDS);
    for (unsigned i = 0; i < HASH_BYTES / 8; i++)
        store_le64(key + 8 * i, h.state[i]);
}

void golden_lyra2(const uint8_t password[HASH_BYTES], uint8_t key[HASH_BYTES])
{
    derive_key(password, key, false);
}

void golden_lyra2mod(const uint8_t password[HASH_BYTES], uint8_t key[HASH_BYTES])
{
    derive_key(password, key, true);
}
