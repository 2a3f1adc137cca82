/* Skein-512-256 in each lane. A round has only four independent MIX functions, too few to keep the
 * vector units busy, so both halves of the batch advance together. */
#pragma once

#include "models/golden/skein.h"
#include "models/kernels/lanes.h"

/* The key is written out cyclically, so that subkey s starts at word s. */
enum { SKEIN_SCHEDULE_WORDS = SKEIN_LAST_SUBKEY + SKEIN_WORDS };

INLINED void skein_add_subkey(lanes64 v[SKEIN_WORDS], const lanes64 key[SKEIN_SCHEDULE_WORDS],
                              const uint64_t tweak[3], unsigned s)
{
    const lanes64 *subkey = key + s;
    UNROLLED
    for (unsigned i = 0; i < SKEIN_WORDS; i++)
        v[i] += subkey[i];
    v[5] += tweak[s % 3];
    v[6] += tweak[(s + 1) % 3];
    v[7] += s;
}

INLINED void skein_round(lanes64 v[SKEIN_WORDS], unsigned round)
{
    lanes64 mixed[SKEIN_WORDS];
    UNROLLED
    for (unsigned j = 0; j < 4; j++) {
        mixed[2 * j] = v[2 * j] + v[2 * j + 1];
        mixed[2 * j + 1] = lanes_rotl64(v[2 * j + 1], skein_rotation[round][j]) ^ mixed[2 * j];
    }
    UNROLLED
    for (unsigned i = 0; i < SKEIN_WORDS; i++)
        v[i] = mixed[skein_permutation[i]];
}

INLINED void skein_schedule(lanes64 key[SKEIN_SCHEDULE_WORDS], const lanes64 chaining[SKEIN_WORDS])
{
    lanes64 parity = splat64(SKEIN_KEY_PARITY);
    for (unsigned i = 0; i < SKEIN_WORDS; i++) {
        key[i] = chaining[i];
        parity ^= chaining[i];
    }
    key[SKEIN_WORDS] = parity;
    for (unsigned i = SKEIN_KEY_WORDS; i < SKEIN_SCHEDULE_WORDS; i++)
        key[i] = key[i - SKEIN_KEY_WORDS];
}

/* chaining = Threefish(key = chaining, tweak, block) ^ block. The block's second half is zero. */
OUTLINED void skein_ubi(lanes64 chaining[HALVES][SKEIN_WORDS], const uint64_t tweak[3],
                        lanes64 block[HALVES][HASH_WORDS64])
{
    lanes64 key[HALVES][SKEIN_SCHEDULE_WORDS], v[HALVES][SKEIN_WORDS];
    UNROLLED
    for (unsigned half = 0; half < HALVES; half++) {
        skein_schedule(key[half], chaining[half]);
        UNROLLED
        for (unsigned i = 0; i < SKEIN_WORDS; i++)
            v[half][i] = i < HASH_WORDS64 ? block[half][i] : splat64(0);
    }

    for (unsigned s = 0; s < SKEIN_LAST_SUBKEY; s += 2) {
        UNROLLED
        for (unsigned round = 0; round < COUNT(skein_rotation); round++) {
            UNROLLED
            for (unsigned half = 0; half < HALVES; half++) {
                if (round % 4 == 0)
                    skein_add_subkey(v[half], key[half], tweak, s + round / 4);
                skein_round(v[half], round);
            }
        }
    }

    UNROLLED
    for (unsigned half = 0; half < HALVES; half++) {
        skein_add_subkey(v[half], key[half], tweak, SKEIN_LAST_SUBKEY);
        UNROLLED
        for (unsigned i = 0; i < SKEIN_WORDS; i++)
            chaining[half][i] = i < HASH_WORDS64 ? v[half][i] ^ block[half][i] : v[half][i];
    }
}

static inline void skein_kernel(batch *hashes)
{
    lanes64 chaining[HALVES][SKEIN_WORDS], word[HALVES][HASH_WORDS64];
    lanes64 output_counter[HALVES][HASH_WORDS64] = {0};
    batch_to_words64(hashes, word);
    for (unsigned i = 0; i < SKEIN_WORDS; i++)
        chaining[0][i] = chaining[1][i] = splat64(skein_iv[i]);

    skein_ubi(chaining, skein_message_tweak, word);
    skein_ubi(chaining, skein_output_tweak, output_counter);

    for (unsigned half = 0; half < HALVES; half++)
        for (unsigned i = 0; i < HASH_WORDS64; i++)
            word[half][i] = chaining[half][i];
    batch_from_words64(hashes, word);
}
