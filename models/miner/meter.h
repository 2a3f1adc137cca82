/* Counts what a search does, from the start bit being written to a status bit rising. It only
 * watches signals, so it measures the C model and the RTL alike. Call it after each edge. */
#pragma once

#include "models/miner/chain_step.h"
#include "models/miner/controller.h"
#include "models/miner/steady_rate.h"

/* Times core 0 from taking its first input to being ready for its next batch. */
typedef struct {
    uint32_t inputs, cycles;
    bool was_busy, done;
} interval_meter;

typedef struct {
    bool running; /* between the start bit and a status bit */
    bool flowing; /* running, and the flush is over */
    uint64_t bus_cycles;
    uint64_t hashes;
    uint64_t last_hash_cycle;
    uint32_t high_water[MAX_FIFOS]; /* as the writer sees the level */
    interval_meter intervals[MAX_STEPS];
    steady_rate rate;
} meter;

static inline void meter_level(meter *m, unsigned fifo_index, const fifo *f)
{
    if (f->wr.level > m->high_water[fifo_index])
        m->high_water[fifo_index] = f->wr.level;
}

static inline void meter_step(meter *m, unsigned index, const chain_step *step)
{
    if (!m->flowing)
        return;
    meter_level(m, index + 1, &step->fifo);

    interval_meter *interval = &m->intervals[index];
    if (interval->done)
        return;
    interval->done = interval->was_busy && step->first_ready;
    if (!interval->done) {
        interval->inputs += step->scheduler.issue && step->scheduler.turn == 0;
        interval->cycles += interval->inputs != 0;
        interval->was_busy = interval->inputs != 0 && !step->first_ready;
    }
}

/* At an instant where steps rise too, after them. */
void meter_bus(meter *m, const controller *c);

/* Each of these is 0 where the search was too short to tell. */
double meter_cycles_per_hash(const meter *m, unsigned step);
double meter_steady_mhash(const meter *m, const design *d);
