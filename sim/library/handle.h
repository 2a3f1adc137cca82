/* What stands behind a lyra2sim_miner. */
#pragma once

#include "sim/engines/engine.h"
#include "sim/library/status.h"

typedef struct {
    char *path;
    unsigned width, elements;
    const uint8_t *value;
} listed_probe;

typedef struct {
    listed_probe *items;
    size_t count, capacity;
    bool incomplete; /* memory ran out */
} probe_list;

struct lyra2sim_miner {
    engine *engine;
    probe_list probes;
};

bool probe_list_fill(probe_list *list, engine *e, failure *why);
void probe_list_free(probe_list *list);
