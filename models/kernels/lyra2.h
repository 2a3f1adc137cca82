/* Lyra2 and Lyra2MOD in each lane.
 *
 * Lanes disagree about the pseudorandom row, so wandering visits all four rows under masks, which
 * costs far less than gathering and scattering. The sponge takes a whole row at a time: while it
 * turns, its state has the registers to itself, and between rows the masks have them. */
#pragma once

#include "models/golden/blake.h"
#include "models/golden/lyra2.h"
#include "models/kernels/lanes.h"

typedef lanes64 lyra2_state[LYRA2_STATE_WORDS];
typedef lanes64 lyra2_cell[LYRA2_CELL_WORDS];
typedef lyra2_cell lyra2_row[LYRA2_COLS];

/* NOLINTBEGIN(bugprone-macro-parentheses): the arguments are names to declare. */
#define EACH_WORD(i)                                                                               \
    UNROLLED                                                                                       \
    for (unsigned i = 0; i < LYRA2_CELL_WORDS; i++)

#define EACH_COL_AND_WORD(col, i)                                                                  \
    for (unsigned col = 0; col < LYRA2_COLS; col++)                                                \
    EACH_WORD(i)
/* NOLINTEND(bugprone-macro-parentheses) */

INLINED void lyra2_copy(lyra2_state to, const lyra2_state from)
{
    UNROLLED
    for (unsigned i = 0; i < LYRA2_STATE_WORDS; i++)
        to[i] = from[i];
}

/* A quarter of G, on four columns or diagonals at once, since each quarter waits for the last. */
INLINED void lyra2_mix(lyra2_state v, unsigned first_g, unsigned sum, unsigned addend,
                       unsigned rotated, unsigned bits)
{
    UNROLLED
    for (unsigned g = first_g; g < first_g + 4; g++) {
        const uint8_t *word = blake_g_words[g];
        v[word[sum]] += v[word[addend]];
        v[word[rotated]] = lanes_rotr64(v[word[rotated]] ^ v[word[sum]], bits);
    }
}

INLINED void lyra2_round(lyra2_state v)
{
    enum { A, B, C, D };
    UNROLLED
    for (unsigned g = 0; g < 8; g += 4) {
        lyra2_mix(v, g, A, B, D, 32);
        lyra2_mix(v, g, C, D, B, 24);
        lyra2_mix(v, g, A, B, D, 16);
        lyra2_mix(v, g, C, D, B, 63);
    }
}

/* The halves take turns, so that each fills the other's waits. */
OUTLINED void lyra2_full_rounds(lyra2_state state[HALVES])
{
    lyra2_state even, odd;
    lyra2_copy(even, state[0]);
    lyra2_copy(odd, state[1]);
    for (unsigned round = 0; round < LYRA2_FULL_ROUNDS; round++) {
        lyra2_round(even);
        lyra2_round(odd);
    }
    lyra2_copy(state[0], even);
    lyra2_copy(state[1], odd);
}

/* Absorbs each cell of the row, and replaces it with the `rand` that follows. */
OUTLINED void lyra2_duplex(lyra2_state state, lyra2_row row)
{
    lyra2_state v;
    lyra2_copy(v, state);
    for (unsigned col = 0; col < LYRA2_COLS; col++) {
        EACH_WORD(i) v[i] ^= row[col][i];
        lyra2_round(v);
        EACH_WORD(i) row[col][i] = v[i];
    }
    lyra2_copy(state, v);
}

/* Word i of rand <<< 64. */
INLINED lanes64 lyra2_rotated(const lyra2_cell rand, unsigned i)
{
    return rand[(i + LYRA2_CELL_WORDS - 1) % LYRA2_CELL_WORDS];
}

/* `cells` is scratch: what goes into the sponge, then what came out. */
INLINED void lyra2_setup(lyra2_state state, lyra2_row m[LYRA2_ROWS], lyra2_row cells)
{
    const unsigned last = LYRA2_COLS - 1;
    lyra2_state v;
    lyra2_copy(v, state);
    for (unsigned col = 0; col < LYRA2_COLS; col++) {
        EACH_WORD(i) m[0][last - col][i] = cells[last - col][i] = v[i];
        lyra2_round(v);
    }
    lyra2_copy(state, v);

    lyra2_duplex(state, cells);
    EACH_COL_AND_WORD(col, i) m[1][last - col][i] = m[0][col][i] ^ cells[col][i];

    for (unsigned row0 = 2; row0 < LYRA2_ROWS; row0++) {
        const unsigned prev = row0 - 1, row1 = row0 - 2;
        EACH_COL_AND_WORD(col, i) cells[col][i] = m[row1][col][i] + m[prev][col][i];
        lyra2_duplex(state, cells);
        EACH_COL_AND_WORD(col, i) m[row0][last - col][i] = m[prev][col][i] ^ cells[col][i];
        EACH_COL_AND_WORD(col, i) m[row1][col][i] ^= lyra2_rotated(cells[col], i);
    }
}

/* state[index % 16], where each lane has its own index. */
INLINED lanes64 lyra2_state_word(const lyra2_state state, lanes64 index)
{
    lanes64 of[4];
    UNROLLED
    for (unsigned i = 0; i < 4; i++)
        of[i] =
            lanes_pick(index, state[4 * i], state[4 * i + 1], state[4 * i + 2], state[4 * i + 3]);
    return lanes_pick(index >> 2, of[0], of[1], of[2], of[3]);
}

/* m[row][col][i], where each lane has its own row. */
INLINED lanes64 lyra2_matrix_word(lyra2_row m[LYRA2_ROWS], lanes64 row, unsigned col, unsigned i)
{
    return lanes_pick(row, m[0][col][i], m[1][col][i], m[2][col][i], m[3][col][i]);
}

/* m[row0][col] ^= rand, and m[row1][col] ^= rand <<< 64, with one store to each word. */
INLINED void lyra2_write_back(lyra2_row m[LYRA2_ROWS], unsigned row0, lanes64 row1, unsigned col,
                              const lyra2_cell rand)
{
    lanes64 rotated = lyra2_rotated(rand, 0);
    UNROLLED
    for (unsigned i = 0; i < LYRA2_CELL_WORDS; i++) {
        const lanes64 word = rand[i];
        m[row0][col][i] ^= word ^ (rotated & (lanes64)(row1 == row0));
        UNROLLED
        for (unsigned ahead = 1; ahead < LYRA2_ROWS; ahead++) {
            const unsigned row = (row0 + ahead) % LYRA2_ROWS;
            m[row][col][i] ^= rotated & (lanes64)(row1 == row);
        }
        rotated = word;
    }
}

/* Ends by adding the wrap-up's cell to the state. */
INLINED void lyra2_wander(lyra2_state state, lyra2_row m[LYRA2_ROWS], lyra2_row cells, bool mod)
{
    lanes64 instance = {0}, row1 = {0};
    for (unsigned row0 = 0; row0 < LYRA2_ROWS; row0++) {
        const unsigned prev = (row0 + LYRA2_ROWS - 1) % LYRA2_ROWS;
        if (mod)
            instance = lyra2_state_word(state, instance);
        row1 = (mod ? lyra2_state_word(state, instance) : state[0]) % LYRA2_ROWS;

        EACH_COL_AND_WORD(col, i)
        cells[col][i] = lyra2_matrix_word(m, row1, col, i) + m[prev][col][i];
        lyra2_duplex(state, cells);

        /* After the last row, only the first column is read again. */
        const unsigned live_cols = row0 == LYRA2_ROWS - 1 ? 1 : LYRA2_COLS;
        for (unsigned col = 0; col < live_cols; col++)
            lyra2_write_back(m, row0, row1, col, cells[col]);
    }
    EACH_WORD(i) state[i] ^= lyra2_matrix_word(m, row1, 0, i);
}

/* One half at a time, so that even at 512 bits the matrix takes under half of a 32 KiB cache. */
OUTLINED void lyra2_use_matrix(lyra2_state state, bool mod)
{
    lyra2_row m[LYRA2_ROWS], cells;
    lyra2_setup(state, m, cells);
    lyra2_wander(state, m, cells, mod);
}

static void lyra2_derive_keys(batch *hashes, bool mod)
{
    lanes64 word[HALVES][HASH_WORDS64];
    lyra2_state state[HALVES];
    batch_to_words64(hashes, word);
    for (unsigned half = 0; half < HALVES; half++) {
        UNROLLED
        for (unsigned i = 0; i < 8; i++) {
            state[half][i] = word[half][i % HASH_WORDS64];
            state[half][8 + i] = splat64(lyra2_iv[i]);
        }
    }

    lyra2_full_rounds(state);
    for (unsigned half = 0; half < HALVES; half++) {
        EACH_WORD(i) state[half][i] ^= lyra2_params[i];
    }
    lyra2_full_rounds(state);
    for (unsigned half = 0; half < HALVES; half++)
        lyra2_use_matrix(state[half], mod);
    lyra2_full_rounds(state);

    for (unsigned half = 0; half < HALVES; half++)
        for (unsigned i = 0; i < HASH_WORDS64; i++)
            word[half][i] = state[half][i];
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
