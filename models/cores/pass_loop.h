/* Control for a pipeline that each item passes several times. The number of stages is one more
 * than a multiple of the passes, so an item that enters when `pass` is 0 is back at the entry when
 * it is 1, then 2, and so on: fresh and returning items never collide. */
#pragma once

#include "models/cores/core.h"

typedef struct {
    unsigned stages, passes;
    uint32_t first_pass; /* after reset */
    uint32_t pass;       /* of the item at the entry */
    uint64_t valid;
} pass_loop;

static inline pass_loop pass_loop_make(unsigned stages, unsigned passes, unsigned phase)
{
    return (pass_loop){
        .stages = stages, .passes = passes, .first_pass = (passes - phase % passes) % passes};
}

static inline bool pass_loop_ready(const pass_loop *now)
{
    return now->pass == 0;
}

/* The last stage holds an item that has had every pass. */
static inline bool pass_loop_finish(const pass_loop *now)
{
    return pass_loop_ready(now) && now->valid >> (now->stages - 1);
}

/* A bit for each stage that takes an item at this edge. */
static inline uint64_t pass_loop_load(const pass_loop *now, bool in_valid)
{
    const uint64_t returning = now->valid >> (now->stages - 1);
    return (now->valid << 1 ^ returning << now->stages) |
           (pass_loop_ready(now) ? in_valid : returning);
}

static inline void pass_loop_edge(pass_loop *loop, bool rst, bool in_valid)
{
    loop->valid = rst ? 0 : pass_loop_load(loop, in_valid);
    loop->pass = rst ? loop->first_pass : loop->pass + 1 == loop->passes ? 0 : loop->pass + 1;
}

static inline void pass_loop_probes(const pass_loop *loop, const probe_scope *parent)
{
    const probe_scope scope = probe_child(parent, "loop", "pass_loop");
    const probe table[] = {
        PROBE("pass_o", 4, &loop->pass),
        PROBE("valid_q", loop->stages, &loop->valid),
    };
    probe_declare(&scope, table, COUNT(table));
}
