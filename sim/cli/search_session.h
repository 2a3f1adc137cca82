/* What `run` and `cosim` share: one search from the command line to its report. */
#pragma once

#include "sim/cli/search_options.h"
#include "sim/cli/trace_options.h"
#include "sim/host/run_report.h"

typedef struct {
    const arguments *args;
    design design;
    job job;
    engine_id engine_id; /* the default, before session_prepare */
    engine_options options;
    trace_request trace;

    search_outcome outcome;
    double started_s, seconds;
    bool ok;
} search_session;

/* The caller frees `s->trace`, also on failure. */
bool session_prepare(search_session *s, const arguments *args, failure *why);

/* Resets the engine and searches, with progress, Ctrl-C and the trace. Fails only if it cannot
 * begin. Otherwise there is a report, and `s->ok` says whether `why` was filled. */
bool session_search(search_session *s, engine *e, failure *why);

void session_print(const search_session *s, const engine *e);
json_t *session_json(const search_session *s, const engine *e, const failure *why);
