/* Ends a search, and holds its outcome until the next start. Results count only in OUTPUT_SEARCH,
 * which is entered after the flush, so nothing of an earlier search can be reported. */
#pragma once

#include "models/miner/comparator.h"
#include "models/miner/registers.h"

typedef enum {
    OUTPUT_IDLE,
    OUTPUT_FLUSH,
    OUTPUT_SEARCH,
    OUTPUT_NOT_FOUND,
    OUTPUT_FOUND,
    OUTPUT_ERROR,
} output_state;

typedef struct {
    output_state state;
    uint32_t winner;
    uint32_t status; /* decoded from the state */
} output_fsm;

typedef struct {
    bool rst, start, bad_range, clear, fault;
    const comparator *result;
} output_fsm_inputs;

static inline output_fsm output_fsm_next(output_fsm now, output_fsm_inputs in)
{
    if (in.rst)
        return (output_fsm){.state = OUTPUT_IDLE};
    if (in.start && in.bad_range)
        return (output_fsm){.state = OUTPUT_ERROR, .status = STATUS_ERROR};
    if (in.start)
        return (output_fsm){.state = OUTPUT_FLUSH};
    if (now.state == OUTPUT_FLUSH && !in.clear)
        now.state = OUTPUT_SEARCH;
    else if (now.state == OUTPUT_SEARCH && in.fault)
        return (output_fsm){OUTPUT_ERROR, now.winner, STATUS_ERROR};
    else if (now.state == OUTPUT_SEARCH && in.result->valid && in.result->success)
        return (output_fsm){OUTPUT_FOUND, in.result->nonce, STATUS_FOUND};
    else if (now.state == OUTPUT_SEARCH && in.result->valid && in.result->last)
        return (output_fsm){OUTPUT_NOT_FOUND, now.winner, STATUS_NOT_FOUND};
    return now;
}

static inline void output_fsm_probes(const output_fsm *fsm, const probe_scope *parent)
{
    static const char *const states[] = {"Idle",  "Flush", "Search", "NotFound",
                                         "Found", "Error", NULL};
    const probe_scope scope = probe_child(parent, "output_fsm", "output_fsm");
    const probe table[] = {
        PROBE("state_q", 3, &fsm->state, .labels = states),
        PROBE("winner_o", 32, &fsm->winner),
        PROBE("status_o", 3, &fsm->status),
    };
    probe_declare(&scope, table, COUNT(table));
}
