/* Lyra2 and Lyra2MOD in each lane. Lanes disagree about the pseudorandom row, so wandering visits
 * all four rows under masks, which costs far less than gathering and scattering. */
#pragma once

#include "models/golden/blake.h"
#include "models/golden/lyra2.h"
#include "models/kernels/lanes.h"

typedef lanes64 lyra2_cell[LYRA2_CELL_WORDS];
typedef lyra2_cell lyra2_matrix[LYRA2_ROWS][LYRA2_COLS];

INLINED void lyra2_g(lanes64 v[LYRA2_STATE_WORDS], unsigned i)
{
    const uint8_t *word = blake_g_words[i];
    lanes64 a = v[word[0]], b = v[word[1]], c = v[word[2]], d = v[word[3]];
    a += b;
    d = lanes_rotr64(d ^ a, 32);
    c += d;
    b = lanes_rotr64(b ^ c, 24);
    a += b;
    d = lanes_rotr64(d ^ a, 16);
    c += d;
    b = lanes_rotr64(b ^ c, 63);
    v[word[0]] = a, v[word[1]] = b, v[word[2]] = c, v[word[3]] = d;
}

INLINED void lyra2_permute(lanes64 v[LYRA2_STATE_WORDS], unsigned rounds)
{
    for (unsigned round = 0; round < rounds; round++) {
        UNROLLED
        for (unsigned i = 0; i < 8; i++)
            lyra2_g(v, i);
    }
}

#define EACH_WORD(i)                                                                               \
    UNROLLED                                                                                       \
    for (unsigned i = 0; i < LYRA2_CELL_WORDS; i++)

INLINED void lyra2_half(lanes64 hash[HASH_WORDS64], bool mod)
{
    lanes64 v[LYRA2_STATE_WORDS];
    lyra2_matrix m;
    UNROLLED
    for (unsigned i = 0; i < 8; i++) {
        v[i] = hash[i % 4];
        v[8 + i] = splat64(lyra2_iv[i]);
    }
    lyra2_permute(v, LYRA2_FULL_ROUNDS);
    EACH_WORD(i) v[i] ^= lyra2_params[i];
    lyra2_permute(v, LYRA2_FULL_ROUNDS);
    for (unsigned col = 0; col < LYRA2_COLS; col++) {
        EACH_WORD(i) m[0][3 - col][i] = v[i];
        lyra2_permute(v, 1);
    }
    for (unsigned col = 0; col < LYRA2_COLS; col++) {
        EACH_WORD(i) v[i] ^= m[0][col][i];
        lyra2_permute(v, 1);
        EACH_WORD(i) m[1][3 - col][i] = m[0][col][i] ^ v[i];
    }
    for (unsigned row = 2; row < LYRA2_ROWS; row++)
        for (unsigned col = 0; col < LYRA2_COLS; col++) {
            EACH_WORD(i) v[i] ^= m[row - 2][col][i] + m[row - 1][col][i];
            lyra2_permute(v, 1);
            EACH_WORD(i) m[row][3 - col][i] = m[row - 1][col][i] ^ v[i];
            EACH_WORD(i) m[row - 2][col][i] ^= v[(i + 11) % 12];
        }
    lanes64 is[4], instance = {0};
    for (unsigned row = 0; row < LYRA2_ROWS; row++) {
        lanes64 pick = v[0];
        if (mod)
            for (unsigned pass = 0; pass < 2; pass++) {
                pick = splat64(0);
                UNROLLED
                for (unsigned i = 0; i < 16; i++)
                    pick |= v[i] & (lanes64)(instance == i);
                if (pass == 0)
                    instance = pick & 15;
            }
        UNROLLED
        for (unsigned r = 0; r < 4; r++)
            is[r] = (lanes64)((pick & 3) == r);
        for (unsigned col = 0; col < LYRA2_COLS; col++) {
            EACH_WORD(i)
            v[i] ^= m[(row + 3) % 4][col][i] + ((m[0][col][i] & is[0]) | (m[1][col][i] & is[1]) |
                                                (m[2][col][i] & is[2]) | (m[3][col][i] & is[3]));
            lyra2_permute(v, 1);
            EACH_WORD(i) m[row][col][i] ^= v[i];
            UNROLLED
            for (unsigned r = 0; r < 4; r++) {
                EACH_WORD(i) m[r][col][i] ^= v[(i + 11) % 12] & is[r];
            }
        }
    }
    EACH_WORD(i)
    v[i] ^=
        (m[0][0][i] & is[0]) | (m[1][0][i] & is[1]) | (m[2][0][i] & is[2]) | (m[3][0][i] & is[3]);
    lyra2_permute(v, LYRA2_FULL_ROUNDS);
    UNROLLED
    for (unsigned i = 0; i < HASH_WORDS64; i++)
        hash[i] = v[i];
}

static void lyra2_derive_keys(batch *hashes, bool mod)
{
    lanes64 word[HALVES][HASH_WORDS64];
    batch_to_words64(hashes, word);
    for (unsigned half = 0; half < HALVES; half++)
        lyra2_half(word[half], mod);
    batch_from_words64(hashes, word);
}

static inline void lyra2_kernel(batch *hashes)
{
    lyra2_derive_keys(hashes, false);
}

static inline void lyra2mod_kernel(batch *hashes)
{
    lyra2_derive_keys(hashes, true);
}
