/* Part of a Lyra2 round, purely combinational. A round absorbs a + b, then has eight layers of four
 * adders: G's four lines on the columns, then on the diagonals. Even layers add row b to row a and
 * turn row d; odd layers add d to c and turn b. */
#pragma once

#include "models/cores/lyra2_pkg.h"

/* Layer 0 begins with the absorbing. Along a diagonal, each row meets the next word of the row that
 * it takes from. */
static inline void lyra2_layers(lyra2_state *next, const lyra2_state *state, const lyra2_cell *a,
                                const lyra2_cell *b, unsigned first, unsigned last)
{
    static const unsigned by[4] = {32, 24, 16, 63};
    u64x4 v[4] = {state->row[0], state->row[1], state->row[2], state->row[3]};
    UNROLLED
    for (unsigned i = 0; i < LYRA2_CELL_ROWS; i++)
        if (first == 0)
            v[i] ^= a->row[i] + b->row[i];

    UNROLLED
    for (unsigned n = first; n <= last; n++) {
        const unsigned to = n % 2 * 2, from = to + 1, turned = (to + 3) % 4;
        v[to] += n < 4 ? v[from] : FROM_NEXT(v[from]);
        v[turned] ^= n < 4 ? v[to] : FROM_NEXT(v[to]);
        v[turned] = ROTL64(v[turned], 64 - by[n % 4]);
    }
    UNROLLED
    for (unsigned i = 0; i < 4; i++)
        next->row[i] = v[i];
}
