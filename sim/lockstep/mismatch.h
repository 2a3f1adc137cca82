/* The first instant at which the witnesses disagree. */
#pragma once

#include <jansson.h>

#include "sim/lockstep/comparison.h"
#include "sim/lockstep/whereabouts.h"
#include "sim/text/hex.h"
#include "sim/waves/tracer.h"

enum { MISMATCH_MAX_SIGNALS = 16, WIDEST_SIGNAL_BYTES = 200 };

typedef struct {
    char path[2 * PROBE_PATH_SIZE]; /* with the index, for an array */
    unsigned width;
    uint8_t model[WIDEST_SIGNAL_BYTES], rtl[WIDEST_SIGNAL_BYTES];
} differing_signal;

typedef struct {
    uint64_t time_ps;
    clock_id clock;
    uint64_t cycle;
    /* The first is the one reported. A core's inner state comes before its ports. */
    differing_signal signals[MISMATCH_MAX_SIGNALS];
    size_t signal_count;
    /* Set when model and RTL agree on a step's result, and the golden function does not. */
    bool against_golden;
    uint8_t golden[HASH_BYTES];
    whereabouts work;
    /* The caller's to fill in: the waveform's path, or NULL, and the command that replays it. */
    const char *trace, *replay;
} mismatch;

/* Returns false if nothing differs. */
bool mismatch_between(mismatch *found, const comparison *c, const miner *model);
void mismatch_with_golden(mismatch *found, const miner *model, unsigned step,
                          const uint8_t *golden);

/* What to dump when the run is repeated: the last few hundred cycles of the guilty block and of the
 * default scopes. The caller frees it. */
trace_request mismatch_trace_request(const mismatch *found, const design *d, const char *path);

void mismatch_print(const mismatch *found, FILE *out);
json_t *mismatch_json(const mismatch *found);
