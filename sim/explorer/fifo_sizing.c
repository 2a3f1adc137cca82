#include "sim/explorer/fifo_sizing.h"

#include "sim/explorer/bound.h"

enum { CROSSING_CYCLES = 8, DOUBLINGS = 3 };

static double step_us(const design *d, unsigned step, unsigned cycles)
{
    const clock_id clock = step < design_steps(d) ? design_core(d, step)->clock : CLOCK_BUS;
    return cycles * 1e3 / d->khz[clock];
}

/* Little's law: a word is reserved from its hash's start until the pop has crossed back. */
static double words_needed(const design *d, unsigned index, double mhash)
{
    const unsigned writer = index == 0 ? design_steps(d) : index - 1;
    const unsigned latency = index == 0 ? 0 : design_core(d, writer)->timing.latency;
    const double us =
        step_us(d, writer, latency + CROSSING_CYCLES) + step_us(d, index, CROSSING_CYCLES);
    return mhash * us + 2 * design_min_depth(d, index);
}

static void make_generous(design *d, double mhash, double margin, unsigned pinned)
{
    double all = 0;
    for (unsigned i = 0; i < design_fifos(d); i++) {
        const double words = i == design_metadata_fifo(d) ? all : words_needed(d, i, mhash);
        all += words;
        while (!(pinned >> i & 1) && d->depths[i] < margin * words && d->depths[i] < FIFO_MAX_DEPTH)
            d->depths[i] *= 2;
    }
}

static bool try_depth(design *d, unsigned index, uint32_t depth, double mhash, failure *why)
{
    design trial = *d;
    steady_state s;
    trial.depths[index] = depth;
    if (!steady_state_of(&trial, EFFORT_QUICK, &s, why))
        return false;
    if (steady_state_reaches(&s, mhash))
        *d = trial;
    return true;
}

/* The metadata FIFO goes first: it bounds how long the others take to fill. */
static bool shrink(design *d, const design *floor, double mhash, failure *why)
{
    for (unsigned i = design_fifos(d); i-- > 0;)
        for (uint32_t depth = d->depths[i]; depth == d->depths[i] && depth > floor->depths[i];)
            if (!try_depth(d, i, depth /= 2, mhash, why))
                return false;
    return true;
}

bool deepen_fifos_for(design *d, double mhash, unsigned pinned, bool *reached, failure *why)
{
    const design floor = *d;
    steady_state s;
    *reached = false;
    for (unsigned doublings = 0; doublings <= DOUBLINGS && !*reached; doublings++) {
        make_generous(d, bound_mhash(d), 1U << doublings, pinned);
        if (!steady_state_of(d, EFFORT_QUICK, &s, why))
            return false;
        *reached = steady_state_reaches(&s, mhash);
    }
    return shrink(d, &floor, *reached ? mhash : s.mhash - s.error_mhash, why);
}
