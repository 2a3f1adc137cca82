/* A design's steady state, from the control model with no hashing.
 *
 * The search starts as `run` starts it. If the control state comes to repeat, one period is
 * measured, and the figures are exact. Otherwise a window after the warm-up is. */
#pragma once

#include "sim/engines/engine.h"

/* How many hashes to wait for a period, and how many to measure without one. */
typedef enum { EFFORT_QUICK = 1 << 13, EFFORT_THOROUGH = 1 << 17 } effort;

/* Shares of the cores' time. Idle time is blocked while there is no room downstream. */
typedef struct {
    double busy, starved, blocked;
} step_shares;

typedef struct {
    double mhash;
    bool exact;
    /* An estimate: how far the window's halves differ from the whole, plus one hash. 0 if exact. */
    double error_mhash;
    uint64_t window_hashes, window_ps;
    uint64_t first_hash_ps; /* from the start bit */
    uint64_t latency_ps;    /* the mean time that a nonce spends in the metadata FIFO */
    step_shares steps[MAX_STEPS];
    uint32_t high_water[MAX_FIFOS];
    unsigned holding_back; /* a bit for each FIFO whose writer had to wait for room */
} steady_state;

/* An engine without hashes, on which a search of all nonces has just been started. */
engine *endless_search(const design *d, failure *why);

bool steady_state_of(const design *d, effort hashes, steady_state *s, failure *why);

/* Whether it reaches `mhash`, as far as it can tell. */
bool steady_state_reaches(const steady_state *s, double mhash);
