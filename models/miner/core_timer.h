/* Stands in for a step's cores in a miner that runs without data. It drives in_ready and
 * out_valid as the cores would, at a cost that does not grow with their number. */
#pragma once

#include "models/cores/core.h"
#include "models/fabric/scheduler.h"

/* One input a cycle at most, so a latency's worth are in flight. */
enum { TIMER_CAPACITY = 1024 };

typedef struct {
    core_timing timing;
    uint64_t now;
    uint32_t phase; /* cycles since reset, modulo cycles_per_hash */
    uint32_t head, tail;
    uint64_t due[TIMER_CAPACITY]; /* when each hash in flight is shown */
    uint64_t free_at[MAX_CORES];  /* when each core can start its next batch */
} core_timer;

/* Cycles until a core that is not phased can start another batch. */
static inline uint32_t core_timer_busy(const core_timer *t, unsigned index)
{
    return t->free_at[index] > t->now ? (uint32_t)(t->free_at[index] - t->now) : 0;
}

static inline bool core_timer_ready(const core_timer *t, unsigned index)
{
    const core_timing *timing = &t->timing;
    const unsigned cycles = timing->cycles_per_hash;
    if (timing->phased) /* NOLINTNEXTLINE(clang-analyzer-core.DivideZero): never 0 */
        return t->phase == (index < cycles ? index : index % cycles);
    const uint32_t busy = core_timer_busy(t, index);
    return busy == 0 || busy > timing->batch * (cycles - 1);
}

static inline bool core_timer_done(const core_timer *t)
{
    return t->head != t->tail && t->due[t->head % TIMER_CAPACITY] == t->now;
}

static inline void core_timer_edge(core_timer *t, bool rst, const scheduler *s)
{
    const core_timing *timing = &t->timing;
    if (rst) {
        t->now += timing->batch * timing->cycles_per_hash; /* every core is free again */
        t->phase = 0;
        t->head = t->tail;
        return;
    }
    if (s->issue) {
        t->due[t->tail++ % TIMER_CAPACITY] = t->now + timing->latency;
        if (s->issued == 0)
            t->free_at[s->turn] = t->now + timing->batch * timing->cycles_per_hash;
    }
    t->head += s->retire;
    t->phase = t->phase + 1 == timing->cycles_per_hash ? 0 : t->phase + 1;
    t->now++;
}
