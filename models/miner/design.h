/* A design: the one value that configures the C model, the RTL's parameters and the reports. */
#pragma once

#include "models/cores/core.h"

enum { MAX_FIFOS = MAX_STEPS + 2, MIN_KHZ = 1000, MAX_KHZ = 2000000, MIN_FIFO_DEPTH = 2 };

/* FIFO i comes before step i and after step i - 1, so FIFO 0 is the input FIFO. The metadata FIFO
 * follows them all. */
typedef struct {
    algorithm_id algorithm;
    bool lyra2_iterative;
    uint32_t khz[FREE_CLOCKS];
    uint32_t cores[MAX_STEPS];
    uint32_t depths[MAX_FIFOS];
} design;

design design_built_in(algorithm_id algorithm);

static inline const chain *design_chain(const design *d)
{
    return &chains[d->algorithm];
}

static inline unsigned design_steps(const design *d)
{
    return design_chain(d)->step_count;
}

static inline unsigned design_fifos(const design *d)
{
    return design_steps(d) + 2;
}

static inline unsigned design_metadata_fifo(const design *d)
{
    return design_steps(d) + 1;
}

const char *design_step_name(const design *d, unsigned step);
const char *design_fifo_name(const design *d, unsigned index);
const core_class *design_core(const design *d, unsigned step);

/* The largest batch that any step takes. */
unsigned design_batch(const design *d);

/* The depth below which a FIFO cannot hold one batch, so that nothing would ever move. */
uint32_t design_min_depth(const design *d, unsigned index);

/* Whether every value is in range. */
bool design_is_valid(const design *d);
