/* What `run` and `cosim` share: one search from the command line to its report. */
#pragma once

#include "sim/cli/search_options.h"
#include "sim/host/run_report.h"

typedef struct {
    const arguments *args;
    design design;
    job job;
    engine_id engine_id; /* the default, before session_prepare */
    engine_options options;

    search_outcome outcome;
    double started_s, seconds;
    bool ok;
} search_session;

bool session_prepare(search_session *s, const arguments *args, failure *why);

/* Resets the engine and searches, with progress and Ctrl-C. There is a report whatever happens;
 * `s->ok` says whether `why` was filled. */
void session_search(search_session *s, engine *e, failure *why);

void session_print(const search_session *s, const engine *e);
json_t *session_json(const search_session *s, const engine *e, const failure *why);
