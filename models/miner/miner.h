/* The miner's programmable logic, edge by edge: an AXI4-Lite port, the controller, and a chain of
 * steps, each on its clock. With data, every register of every core is simulated. Without, only
 * control moves, and a nonce_searcher says which nonces win; the timing is the same. */
#pragma once

#include "models/miner/meter.h"
#include "models/miner/period.h"

enum { MINER_RESET_PERIODS = 8 }; /* of the slowest clock, for which rst must be held */

typedef struct {
    bool rst;
    axi_request axi;
} miner_inputs;

typedef struct miner {
    miner_inputs inputs; /* the caller's to drive */
    design design;
    unsigned step_count;
    bool with_data;
    axi_port axi;
    controller control;
    chain_step steps[MAX_STEPS];
    uint8_t steps_of[ALL_CLOCKS + 1]; /* a bit for each step that runs on one of these clocks */
    clock_tree clocks;
    meter meter;
    period_finder period;
} miner;

/* Both return NULL when the design is invalid or memory is short. */
miner *miner_create(const design *d);
miner *miner_create_without_data(const design *d, nonce_searcher searcher);
void miner_destroy(miner *m);

/* Moves to the next instant at which a clock rises, and returns a clock_bit for each that does. */
unsigned miner_tick(miner *m);

/* Moves `bus_cycles` edges of the bus clock on, or to the edge that ends a search if that comes
 * sooner. Returns how many it moved. */
uint64_t miner_advance(miner *m, uint64_t bus_cycles);

const fifo *miner_fifo(const miner *m, unsigned index);

/* Whether a probe's value is one of the miner's inputs. */
static inline bool miner_is_input(const miner *m, const void *value)
{
    return (uintptr_t)value - (uintptr_t)&m->inputs < sizeof m->inputs;
}

void miner_probes(const miner *m, void (*visit)(const probe_scope *, const probe *), void *context);
