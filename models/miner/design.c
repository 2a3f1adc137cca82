#include "models/miner/design.h"

#include "models/fabric/scheduler.h"

#define PAPER_KHZ                                                                                  \
    {                                                                                              \
        [CLOCK_BUS] = 250000, [CLOCK_BLAKE] = 100000, [CLOCK_KECCAK] = 375000,                     \
        [CLOCK_CUBEHASH] = 250000, [CLOCK_LYRA2] = 225000                                          \
    }

/* The depths are the smallest powers of two that hold the full rate. */
design design_built_in(algorithm_id algorithm)
{
    static const design designs[ALGORITHM_COUNT] = {
        [LYRA2REV2] = {.algorithm = LYRA2REV2,
                       .khz = PAPER_KHZ,
                       .cores = {1, 2, 24, 10, 1, 24, 1},
                       .depths = {2, 64, 4, 32, 128, 32, 32, 16, 256}},
        [LYRA2REV3] = {.algorithm = LYRA2REV3,
                       .khz = PAPER_KHZ,
                       .cores = {1, 9, 23, 9, 1},
                       .depths = {2, 64, 128, 32, 128, 16, 256}},
    };
    return designs[algorithm];
}

const char *design_step_name(const design *d, unsigned step)
{
    return design_chain(d)->steps[step].name;
}

const char *design_fifo_name(const design *d, unsigned index)
{
    if (index == 0)
        return "input";
    return index == design_metadata_fifo(d) ? "metadata" : design_step_name(d, index - 1);
}

const core_class *design_core(const design *d, unsigned step)
{
    return core_class_of(design_chain(d)->steps[step].function, d->lyra2_iterative);
}

static unsigned largest_batch(const design *d, unsigned first_step, unsigned end_step)
{
    unsigned batch = 1;
    for (unsigned i = first_step; i < end_step && i < design_steps(d); i++)
        if (design_core(d, i)->timing.batch > batch)
            batch = design_core(d, i)->timing.batch;
    return batch;
}

unsigned design_batch(const design *d)
{
    return largest_batch(d, 0, design_steps(d));
}

uint32_t design_min_depth(const design *d, unsigned index)
{
    const unsigned batch = index == design_metadata_fifo(d)
                               ? design_batch(d)
                               : largest_batch(d, index == 0 ? 0 : index - 1, index + 1);
    return batch > MIN_FIFO_DEPTH ? batch : MIN_FIFO_DEPTH;
}

bool design_is_valid(const design *d)
{
    if ((unsigned)d->algorithm >= ALGORITHM_COUNT)
        return false;
    bool valid = true;
    for (unsigned c = 0; c < FREE_CLOCKS; c++)
        valid &= d->khz[c] >= MIN_KHZ && d->khz[c] <= MAX_KHZ;
    for (unsigned i = 0; i < design_steps(d); i++)
        valid &= d->cores[i] >= 1 && d->cores[i] <= MAX_CORES;
    for (unsigned i = 0; i < design_fifos(d); i++)
        valid &= d->depths[i] >= design_min_depth(d, i) && d->depths[i] <= FIFO_MAX_DEPTH &&
                 (d->depths[i] & (d->depths[i] - 1)) == 0;
    return valid;
}
