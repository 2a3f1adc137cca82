/* The third witness: checks every word that leaves a step against the golden function of the word
 * that entered it. It catches a fault that model and RTL share. */
#pragma once

#include "models/miner/miner.h"

typedef struct {
    uint8_t expected[TIMER_CAPACITY][HASH_BYTES];
    uint32_t head, tail;
    bool retiring; /* at the coming edge */
} score_queue;

/* Starts zeroed. */
typedef struct {
    uint64_t checked;
    score_queue steps[MAX_STEPS];
} scoreboard;

/* Call after each edge of the step's clock, on a miner with data. Returns NULL, or the golden
 * value of the word that the step has just pushed wrongly. */
const uint8_t *scoreboard_check(scoreboard *board, const miner *m, unsigned index);
