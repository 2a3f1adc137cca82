/* What the two Lyra2 cores share: the phases, the RAM's layout and the round's arithmetic. */
#pragma once

#include <string.h>

#include "models/cores/core.h"
#include "models/golden/lyra2.h"

typedef enum { BOOTSTRAP, SETUP0, SETUP1, SETUP2, WANDERING, WRAP_UP } lyra2_phase;

/* The round in which each part starts. */
enum {
    SETUP0_START = 2 * LYRA2_FULL_ROUNDS,
    SETUP1_START = SETUP0_START + LYRA2_COLS,
    SETUP2_START = SETUP1_START + LYRA2_COLS,
    WANDERING_START = SETUP2_START + (LYRA2_ROWS - 2) * LYRA2_COLS,
    WRAP_UP_START = WANDERING_START + LYRA2_TIME_COST * LYRA2_ROWS * LYRA2_COLS,
    LYRA2_ROUNDS = WRAP_UP_START + LYRA2_FULL_ROUNDS,
    LYRA2_LAST_ROUND = LYRA2_ROUNDS - 1,
};

/* The RAM holds a matrix for each slot, then two constants. */
enum {
    LYRA2_SLOTS = 8,
    LYRA2_MATRIX_CELLS = LYRA2_ROWS * LYRA2_COLS,
    LYRA2_ZERO_ADDRESS = LYRA2_SLOTS * LYRA2_MATRIX_CELLS,
    LYRA2_PARAMS_ADDRESS,
    LYRA2_RAM_WORDS,
};

typedef struct {
    uint64_t word[LYRA2_STATE_WORDS];
} lyra2_state;

typedef struct {
    uint64_t word[LYRA2_CELL_WORDS];
} lyra2_cell;

static inline void lyra2_first_state(lyra2_state *state, const uint8_t password[HASH_BYTES])
{
    memcpy(&state->word[0], password, HASH_BYTES);
    memcpy(&state->word[4], password, HASH_BYTES);
    memcpy(&state->word[8], lyra2_iv, sizeof lyra2_iv);
}

static inline void lyra2_absorb(lyra2_state *restrict next, const lyra2_state *state,
                                const lyra2_cell *a, const lyra2_cell *b)
{
    UNROLLED
    for (unsigned i = 0; i < LYRA2_STATE_WORDS; i++)
        next->word[i] = state->word[i] ^ (i < LYRA2_CELL_WORDS ? a->word[i] + b->word[i] : 0);
}

/* A round is eight layers of four adders: G's four lines on the columns, then on the diagonals.
 * Even layers add row b to row a and turn row d; odd layers add d to c and turn b.
 * `next` may be `v`. */
static inline void lyra2_layer(lyra2_state *next, const lyra2_state *v, unsigned n)
{
    static const unsigned by[4] = {32, 24, 16, 63};
    lyra2_state layer = *v;
    UNROLLED
    for (unsigned i = 0; i < 4; i++) {
        const unsigned a = i, b = 4 + (i + n / 4) % 4;
        const unsigned c = 8 + (i + 2 * (n / 4)) % 4, d = 12 + (i + 3 * (n / 4)) % 4;
        const unsigned to = n % 2 ? c : a, from = n % 2 ? d : b, turned = n % 2 ? b : d;
        layer.word[to] += layer.word[from];
        layer.word[turned] = rotr64(layer.word[turned] ^ layer.word[to], by[n % 4]);
    }
    *next = layer;
}
