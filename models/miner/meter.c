#include "models/miner/meter.h"

void meter_bus(meter *m, const controller *c)
{
    if (c->registers.start) {
        memset(m, 0, offsetof(meter, rate.gaps));
        m->running = true;
        return;
    }
    if (!m->running)
        return;

    m->bus_cycles++;
    m->running = c->output_fsm.state == OUTPUT_FLUSH || c->output_fsm.state == OUTPUT_SEARCH;
    m->flowing = m->running && !c->input_fsm.clear;
    if (!m->flowing)
        return;

    meter_level(m, 0, &c->input_fifo);
    meter_level(m, c->steps + 1, &c->metadata_fifo);
    if (c->comparator.valid) {
        if (m->hashes++ != 0)
            steady_rate_add(&m->rate, (uint32_t)(m->bus_cycles - m->last_hash_cycle));
        m->last_hash_cycle = m->bus_cycles;
    }
}

double meter_cycles_per_hash(const meter *m, unsigned step)
{
    const interval_meter *interval = &m->intervals[step];
    return interval->done ? (double)interval->cycles / interval->inputs : 0;
}

double meter_steady_mhash(const meter *m, const design *d)
{
    /* A step can repeat itself only after all its cores have had a turn, and a shallow FIFO lets
     * hashes through in bursts of its own size. Ask for several of the longest such rounds. */
    enum { ROUNDS = 4, SHORTEST_ROUND = 64 };
    unsigned round = SHORTEST_ROUND;
    for (unsigned i = 0; i < design_steps(d); i++) {
        const unsigned turns = d->cores[i] * design_core(d, i)->timing.batch;
        round = turns > round ? turns : round;
    }
    return steady_rate_per(&m->rate, d->khz[CLOCK_BUS] / 1e3, ROUNDS * round);
}
