/* Which nonce, and which round of it, a signal inside a core belongs to. */
#pragma once

#include "sim/lockstep/scoreboard.h"

typedef struct {
    bool known; /* false outside the cores, and for a core that is idle */
    uint32_t nonce;
    unsigned round; /* of its hash function, from 0; BMW counts the expansions of both passes */
} whereabouts;

/* `path` is a probe's, with the index if it is an array's. */
whereabouts whereabouts_of(const char *path, const miner *m, const scoreboard *board);
