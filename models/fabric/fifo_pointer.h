/* One single-clock half of an asynchronous FIFO: its own pointer, its view of the other half's,
 * and the level between them. Pointers count to twice the depth, to tell full from empty. */
#pragma once

#include "models/fabric/sync2.h"

typedef struct {
    sync2 sync;
    uint32_t count;
    uint32_t gray;
    uint32_t level;
} fifo_pointer;

static inline uint32_t to_gray(uint32_t count)
{
    return count ^ count >> 1;
}

static inline uint32_t from_gray(uint32_t gray)
{
    UNROLLED
    for (unsigned by = 1; by < 32; by *= 2)
        gray ^= gray >> by;
    return gray;
}

static inline fifo_pointer fifo_pointer_next(fifo_pointer now, uint32_t depth, bool writer,
                                             bool rst, bool advance, uint32_t far_gray)
{
    const uint32_t mask = rst ? 0 : 2 * depth - 1;
    const uint32_t count = (now.count + advance) & mask, far_count = from_gray(now.sync.q);
    return (fifo_pointer){
        .sync = sync2_next(now.sync, far_gray),
        .count = count,
        .gray = to_gray(count),
        .level = (writer ? count - far_count : far_count - count) & mask,
    };
}

static inline void fifo_pointer_probes(const fifo_pointer *p, uint32_t depth,
                                       const probe_scope *parent, const char *instance)
{
    const unsigned bits = (unsigned)__builtin_ctz(depth) + 1;
    const probe_scope scope = probe_child(parent, instance, "fifo_pointer");
    const probe table[] = {
        PROBE("count_q", bits, &p->count),
        PROBE("gray_o", bits, &p->gray),
        PROBE("level_o", bits, &p->level),
    };
    sync2_probes(&p->sync, bits, &scope, "sync");
    probe_declare(&scope, table, COUNT(table));
}
