#include "models/miner/miner.h"

#include <stdio.h>
#include <stdlib.h>

static miner *create(const design *d, bool with_data)
{
    miner *m = design_is_valid(d) ? calloc(1, sizeof *m) : NULL;
    if (m == NULL)
        return NULL;
    m->design = *d;
    m->step_count = design_steps(d);
    m->with_data = with_data;
    m->axi = axi_port_power_up();
    clocks_init(&m->clocks, d->khz);

    bool ok = controller_init(&m->control, d, &m->steps[m->step_count - 1].fifo, with_data);
    for (unsigned i = 0; ok && i < m->step_count; i++) {
        fifo *in = i == 0 ? &m->control.input_fifo : &m->steps[i - 1].fifo;
        ok = chain_step_init(&m->steps[i], design_core(d, i), d->cores[i], d->depths[i + 1], in,
                             with_data);
        for (unsigned rising = 0; rising <= ALL_CLOCKS; rising++)
            m->steps_of[rising] |= (uint8_t)(rising & m->steps[i].clock_bit ? 1 << i : 0);
    }
    if (!ok) {
        miner_destroy(m);
        return NULL;
    }
    return m;
}

miner *miner_create(const design *d)
{
    return create(d, true);
}

miner *miner_create_without_data(const design *d, nonce_searcher searcher)
{
    miner *m = create(d, false);
    if (m != NULL)
        m->control.lookahead.searcher = searcher;
    return m;
}

void miner_destroy(miner *m)
{
    if (m == NULL)
        return;
    for (unsigned i = 0; i < m->step_count; i++)
        chain_step_free(&m->steps[i]);
    controller_free(&m->control);
    free(m);
}

static controller_crossings sample_for_bus(const miner *m)
{
    controller_crossings far = {.input_rd_gray = m->control.input_fifo.rd.gray,
                                .hashes_wr_gray = m->control.hashes->wr.gray};
    for (unsigned i = 0; i < m->step_count; i++) {
        far.flushed |= (uint32_t)m->steps[i].reset_sync.flushed << i;
        far.fault |= (uint32_t)m->steps[i].scheduler.fault << i;
    }
    return far;
}

static void bus_edge(miner *m, controller_crossings far)
{
    const miner_inputs *in = &m->inputs;
    const bool quiet = !in->rst && axi_port_is_idle(&m->axi, &in->axi);
    const uint32_t read_data =
        quiet ? 0 : controller_read(&m->control, axi_register_index(in->axi.araddr));
    controller_edge(&m->control, in->rst, &m->axi.write, far);
    if (!quiet)
        m->axi = axi_port_next(m->axi, in->rst, &in->axi, read_data);
    meter_bus(&m->meter, &m->control);
}

unsigned miner_tick(miner *m)
{
    const unsigned rising = clocks_step(&m->clocks);
    const bool bus_rises = rising & clock_bit(CLOCK_BUS);

    /* Every domain samples what crosses into it before any moves, so their order cannot matter. */
    const controller_crossings bus_far = bus_rises ? sample_for_bus(m) : (controller_crossings){0};
    step_crossings far[MAX_STEPS];
    FOR_EACH_BIT (i, m->steps_of[rising])
        far[i] = chain_step_sample(&m->steps[i], m->control.input_fsm.flush);

    FOR_EACH_BIT (i, m->steps_of[rising]) {
        chain_step_edge(&m->steps[i], far[i]);
        meter_step(&m->meter, i, &m->steps[i]);
    }
    if (m->with_data && rising & clock_bit(CLOCK_LYRA2_RAM) && !(rising & clock_bit(CLOCK_LYRA2)))
        FOR_EACH_BIT (i, m->steps_of[clock_bit(CLOCK_LYRA2)])
            chain_step_middle_edge(&m->steps[i]);
    if (bus_rises)
        bus_edge(m, bus_far);
    return rising;
}

uint64_t miner_advance(miner *m, uint64_t bus_cycles)
{
    uint64_t moved = 0;
    while (moved < bus_cycles) {
        const bool was_running = m->meter.running;
        unsigned rising;
        do
            rising = miner_tick(m);
        while (!(rising & clock_bit(CLOCK_BUS)));
        moved++;

        if (was_running && !m->meter.running)
            break;
        if (!m->with_data && rising == ALL_CLOCKS)
            moved += period_skip(m, bus_cycles - moved);
    }
    return moved;
}

const fifo *miner_fifo(const miner *m, unsigned index)
{
    if (index == 0)
        return &m->control.input_fifo;
    return index > m->step_count ? &m->control.metadata_fifo : &m->steps[index - 1].fifo;
}

void miner_probes(const miner *m, void (*visit)(const probe_scope *, const probe *), void *context)
{
    const probe_scope top = {visit, context, .path = "miner", .module = "miner",
                             .clock = CLOCK_BUS};
    const probe rst = PROBE("rst_i", 1, &m->inputs.rst);
    probe_declare(&top, &rst, 1);
    axi_port_probes(&m->axi, &m->inputs.axi, &top);
    controller_probes(&m->control, &top, m->steps[0].kind->clock);

    for (unsigned i = 0; i < m->step_count; i++) {
        char instance[PROBE_PATH_SIZE];
        snprintf(instance, sizeof instance, "chain[%u].%s.step", i,
                 design_step_name(&m->design, i));
        probe_scope scope = probe_child(&top, instance, "chain_step");
        scope.clock = m->steps[i].kind->clock;
        chain_step_probes(&m->steps[i], &scope,
                          i + 1 < m->step_count ? m->steps[i + 1].kind->clock : CLOCK_BUS);
    }
}
