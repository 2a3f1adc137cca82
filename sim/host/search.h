/* One search on a simulated miner, from the first register write to its outcome. */
#pragma once

#include "sim/host/axi_master.h"

/* Called a few times a second, or more. Returning false gives up. */
typedef struct {
    bool (*keep_going)(void *context, const engine *e);
    void *context;
} search_watcher;

/* The engine must have been reset, and `watcher` may be NULL. The meter then holds what was
 * measured, also after a failure. A search that was given up is left SEARCH_RUNNING. */
bool search_run(engine *e, const job *j, const search_watcher *watcher, search_outcome *outcome,
                failure *why);
