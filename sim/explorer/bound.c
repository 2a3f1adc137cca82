#include "sim/explorer/bound.h"

#include <math.h>

#include "models/fabric/scheduler.h"

double step_capacity_mhash(const design *d, unsigned step)
{
    const core_class *kind = design_core(d, step);
    const unsigned cores = d->cores[step], cycles = kind->timing.cycles_per_hash;
    const unsigned round = kind->timing.phased ? (cores + cycles - 1) / cycles * cycles
                           : cores > cycles    ? cores
                                               : cycles;
    return (double)cores * d->khz[kind->clock] / (1e3 * round);
}

double bound_mhash(const design *d)
{
    double bound = d->khz[CLOCK_BUS] / 1e3;
    for (unsigned i = 0; i < design_steps(d); i++)
        bound = fmin(bound, step_capacity_mhash(d, i));
    return bound;
}

bool fewest_cores_for(design *d, double mhash, unsigned pinned)
{
    const double enough = mhash * (1 - SAME_RATE);
    for (unsigned i = 0; i < design_steps(d); i++)
        if (!(pinned >> i & 1))
            for (d->cores[i] = 1; d->cores[i] < MAX_CORES && step_capacity_mhash(d, i) < enough;)
                d->cores[i]++;
    return bound_mhash(d) >= enough;
}

bool fewest_cores_for_more(design *d, unsigned pinned)
{
    return fewest_cores_for(d, bound_mhash(d) * (1 + 2 * SAME_RATE), pinned);
}
