#include "models/golden/skein.h"

#include <string.h>

static void add_subkey(uint64_t v[SKEIN_WORDS], const uint64_t key[SKEIN_KEY_WORDS],
                       const uint64_t tweak[3], unsigned s)
{
    for (unsigned i = 0; i < SKEIN_WORDS; i++)
        v[i] += key[(s + i) % SKEIN_KEY_WORDS];
    v[5] += tweak[s % 3];
    v[6] += tweak[(s + 1) % 3];
    v[7] += s;
}

static void mix_and_permute(uint64_t v[SKEIN_WORDS], unsigned round)
{
    uint64_t mixed[SKEIN_WORDS];
    for (unsigned j = 0; j < 4; j++) {
        mixed[2 * j] = v[2 * j] + v[2 * j + 1];
        mixed[2 * j + 1] = rotl64(v[2 * j + 1], skein_rotation[round % 8][j]) ^ mixed[2 * j];
    }
    for (unsigned i = 0; i < SKEIN_WORDS; i++)
        v[i] = mixed[skein_permutation[i]];
}

/* One block of UBI: chain = Threefish(key = chain, tweak, block) ^ block. */
static void ubi(uint64_t chain[SKEIN_WORDS], const uint64_t tweak[3],
                const uint64_t block[SKEIN_WORDS])
{
    uint64_t key[SKEIN_KEY_WORDS] = {[SKEIN_WORDS] = SKEIN_KEY_PARITY}, v[SKEIN_WORDS];
    for (unsigned i = 0; i < SKEIN_WORDS; i++) {
        key[i] = chain[i];
        key[SKEIN_WORDS] ^= chain[i];
        v[i] = block[i];
    }

    for (unsigned round = 0; round < SKEIN_ROUNDS; round++) {
        if (round % 4 == 0)
            add_subkey(v, key, tweak, round / 4);
        mix_and_permute(v, round);
    }
    add_subkey(v, key, tweak, SKEIN_LAST_SUBKEY);

    for (unsigned i = 0; i < SKEIN_WORDS; i++)
        chain[i] = v[i] ^ block[i];
}

void golden_skein(const uint8_t message[HASH_BYTES], uint8_t digest[HASH_BYTES])
{
    const uint64_t output_counter[SKEIN_WORDS] = {0};
    uint64_t chain[SKEIN_WORDS], block[SKEIN_WORDS] = {0};
    for (unsigned i = 0; i < HASH_BYTES / 8; i++)
        block[i] = load_le64(message + 8 * i);

    memcpy(chain, skein_iv, sizeof chain);
    ubi(chain, skein_message_tweak, block);
    ubi(chain, skein_output_tweak, output_counter);

    for (unsigned i = 0; i < HASH_BYTES / 8; i++)
        store_le64(digest + 8 * i, chain[i]);
}
