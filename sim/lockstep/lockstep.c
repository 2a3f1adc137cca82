#include "sim/lockstep/lockstep.h"

#include <stdlib.h>

#include "sim/engines/model_engine.h"
#include "sim/engines/rtl_engine.h"

static void halt_at_mismatch(lockstep *l)
{
    l->mismatched = l->base.halted = true;
    l->mismatch.work = whereabouts_of(l->mismatch.signals[0].path, l->base.miner, &l->scoreboard);
    failure_set(&l->base.why, EXIT_CHECK_FAILED, "%s at %s",
                l->mismatch.against_golden ? "model and RTL both differ from the golden function"
                                           : "model and RTL differ",
                l->mismatch.signals[0].path);
}

static void keep_score(lockstep *l, unsigned rising)
{
    const miner *m = l->base.miner;
    for (unsigned i = 0; i < m->step_count && !l->mismatched; i++) {
        const uint8_t *golden =
            rising & m->steps[i].clock_bit ? scoreboard_check(&l->scoreboard, m, i) : NULL;
        if (golden != NULL) {
            mismatch_with_golden(&l->mismatch, m, i, golden);
            halt_at_mismatch(l);
        }
    }
}

static unsigned tick(engine *e)
{
    lockstep *l = (lockstep *)e;
    l->rtl->miner->inputs = e->miner->inputs;
    const unsigned rising = miner_tick(e->miner);
    l->rtl->tick(l->rtl);
    l->instants++;

    if (l->rtl->halted)
        e->halted = !engine_ok(l->rtl, &e->why);
    else if (!l->blind && !comparison_holds(l->comparison, rising) &&
             mismatch_between(&l->mismatch, l->comparison, e->miner))
        halt_at_mismatch(l);
    else
        keep_score(l, rising);
    return rising;
}

static verilated *hardware(engine *e)
{
    engine *rtl = ((lockstep *)e)->rtl;
    rtl->miner->inputs = e->miner->inputs;
    return rtl->hardware(rtl);
}

static void probes(engine *e, probe_visitor *visit, void *context)
{
    probes_under("model", e->miner, NULL, visit, context);
    probes_under("rtl", e->miner, hardware(e), visit, context);
}

static void destroy(engine *e)
{
    lockstep *l = (lockstep *)e;
    comparison_destroy(l->comparison);
    engine_destroy(l->rtl);
    engine_destroy(l->model);
    free(l);
}

lockstep *lockstep_create(const design *d, const engine_options *options, compare_mode mode,
                          failure *why)
{
    lockstep *l = calloc(1, sizeof *l);
    if (l == NULL) {
        (void)FAIL_NO_MEMORY(why);
        return NULL;
    }
    l->model = model_engine_create(d, why);
    if (l->model != NULL)
        l->rtl = rtl_engine_create(d, options, why);
    if (l->rtl != NULL)
        l->comparison = comparison_create(l->model->miner, l->rtl->hardware(l->rtl), mode, why);
    if (l->comparison == NULL) {
        destroy(&l->base);
        return NULL;
    }
    rtl_engine_drop_view(l->rtl);
    l->base = (engine){"cosim", l->model->miner, .tick = tick, engine_advance_by_ticks,
                       probes,  destroy,         hardware};
    return l;
}

bool lockstep_finish(lockstep *l, failure *why)
{
    if (!l->base.halted && mismatch_between(&l->mismatch, l->comparison, l->base.miner))
        halt_at_mismatch(l);
    return engine_ok(&l->base, why);
}
