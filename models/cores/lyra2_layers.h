/* The parts of a Lyra2 round. Purely combinational. */
#pragma once

#include "models/cores/lyra2_pkg.h"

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
