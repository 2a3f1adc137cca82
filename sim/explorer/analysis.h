/* One design's steady state and costs, what holds it back, and what would help. */
#pragma once

#include "sim/explorer/area.h"
#include "sim/explorer/steady_state.h"

/* Either FIFOs, or else steps and the bus. */
typedef struct {
    unsigned steps, fifos; /* a bit for each */
    bool bus;
} bottleneck;

typedef struct {
    design design;
    platform platform;
    steady_state state;
    bottleneck bottleneck;
    design deeper; /* the least deepening that lifts a bottleneck of FIFOs */
} analysis;

bool analyse(analysis *a, const design *d, const platform *p, effort hashes, failure *why);

/* The cheapest change that lifts the rate: deeper FIFOs, or else the fewest more cores with the
 * FIFOs that they need. `*possible` is false if only a faster clock would. */
bool analyse_remedy(const analysis *a, analysis *remedy, bool *possible, failure *why);

static inline bool analysis_fits(const analysis *a)
{
    const resources area = area_of(&a->design, &a->platform);
    return area_exceeds(&area, &a->platform.capacity) == RESOURCE_COUNT;
}
