#include "sim/engines/engine.h"

#include "sim/engines/model_engine.h"
#include "sim/engines/rtl_engine.h"

engine *engine_create(engine_id id, const design *d, const engine_options *options, failure *why)
{
    if (id == ENGINE_RTL)
        return rtl_engine_create(d, options, why);
    return id == ENGINE_FAST ? fast_engine_create(d, options, why) : model_engine_create(d, why);
}

void engine_destroy(engine *e)
{
    if (e != NULL)
        e->destroy(e);
}

uint64_t engine_advance_by_ticks(engine *e, uint64_t bus_cycles)
{
    const meter *m = &e->miner->meter;
    uint64_t moved = 0;
    while (moved < bus_cycles && !e->halted) {
        const bool was_running = m->running;
        moved += (e->tick(e) & clock_bit(CLOCK_BUS)) != 0;
        if (was_running && !m->running)
            break;
    }
    return moved;
}
