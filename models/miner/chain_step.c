#include "models/miner/chain_step.h"

#include <stdio.h>
#include <stdlib.h>

static core_ports *nth_core(const chain_step *step, unsigned index)
{
    return core_at(step->kind, step->cores, index);
}

bool chain_step_init(chain_step *step, const core_class *kind, unsigned cores, uint32_t depth,
                     fifo *in, bool with_data)
{
    step->kind = kind;
    step->clock_bit = clock_bit(kind->clock);
    step->in = in;
    step->scheduler = (scheduler){.cores = cores, .batch = kind->timing.batch, .depth = depth};
    step->timer.timing = kind->timing;
    step->cores = with_data ? cores_create(kind, cores) : NULL;
    if ((with_data && step->cores == NULL) ||
        !fifo_init(&step->fifo, depth, 8 * HASH_BYTES, with_data))
        return false;
    chain_step_settle(step);
    return true;
}

void chain_step_free(chain_step *step)
{
    free(step->cores);
    fifo_free(&step->fifo);
}

static void select_result(chain_step *step)
{
    memcpy(step->result, nth_core(step, step->scheduler.collect)->out_data, HASH_BYTES);
}

void chain_step_cores_edge(chain_step *step)
{
    step->kind->edge(step->cores, step->scheduler.cores, step->reset_sync.rst, step->in->rd_data);
    nth_core(step, step->scheduler.turn)->in_valid = false; /* the turn may pass */
}

void chain_step_cores_settle(chain_step *step)
{
    scheduler *s = &step->scheduler;
    core_ports *taker = nth_core(step, s->turn);
    scheduler_settle(s, step->in->rd.level, step->fifo.wr.level, taker->in_ready,
                     nth_core(step, s->collect)->out_valid);
    taker->in_valid = s->offer;
    step->first_ready = step->cores->in_ready;
    select_result(step);
}

void chain_step_middle_edge(chain_step *step)
{
    step->kind->middle_edge(step->cores, step->scheduler.cores);
    select_result(step);
}

void chain_step_probes(const chain_step *step, const probe_scope *scope, clock_id out_clock)
{
    reset_sync_probes(&step->reset_sync, scope);
    for (unsigned k = 0; step->cores != NULL && k < step->scheduler.cores; k++) {
        char instance[PROBE_PATH_SIZE];
        snprintf(instance, sizeof instance, "core[%u].%s.unit", k, step->kind->label);
        core_probes(step->kind, nth_core(step, k), &step->reset_sync.rst, step->in->rd_data, scope,
                    instance);
    }
    scheduler_probes(&step->scheduler, scope);

    const probe_scope fastest = probe_clocked(scope, core_fastest_clock(step->kind));
    const probe result = PROBE("result", 8 * HASH_BYTES, step->cores ? step->result : NULL,
                               .valid = &step->scheduler.retire);
    probe_declare(&fastest, &result, 1);
    fifo_probes(&step->fifo, scope, "fifo", out_clock);
}
