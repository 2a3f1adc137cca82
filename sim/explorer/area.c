#include "sim/explorer/area.h"

#include <math.h>

#include "models/miner/comparator.h"

resources area_of_part(const design *d, const platform *p, unsigned part)
{
    if (part == design_steps(d))
        return p->cost[BLOCK_OTHERS];
    resources area = p->cost[design_core(d, part)->function];
    for (resource r = 0; r < RESOURCE_COUNT; r++)
        area.of[r] *= d->cores[part];
    return area;
}

resources area_of(const design *d, const platform *p)
{
    resources area = {0};
    for (resource r = 0; r < RESOURCE_COUNT; r++) {
        for (unsigned part = 0; part <= design_steps(d); part++)
            area.of[r] += area_of_part(d, p, part).of[r];
        area.of[r] = round(area.of[r] * (r == RESOURCE_CLB ? p->clb_packing : 1));
    }
    return area;
}

resource area_exceeds(const resources *used, const resources *limit)
{
    resource r = 0;
    while (r < RESOURCE_COUNT && used->of[r] <= limit->of[r])
        r++;
    return r;
}

static double activity(const design *d, const platform *p)
{
    double sum = 0;
    for (unsigned part = 0; part <= design_steps(d); part++)
        sum += area_of_part(d, p, part).of[RESOURCE_CLB] *
               d->khz[part < design_steps(d) ? design_core(d, part)->clock : CLOCK_BUS];
    return sum;
}

double power_w_of(const design *d, const platform *p)
{
    const design paper = design_built_in(LYRA2REV2);
    const platform zu9eg = platform_built_in();
    return p->power_w * (activity(d, p) / activity(&paper, &zu9eg));
}

uint64_t fifo_storage_bits(const design *d, unsigned index)
{
    const unsigned width = index == 0                         ? 8 * HEADER_BYTES
                           : index == design_metadata_fifo(d) ? METADATA_BITS
                                                              : 8 * HASH_BYTES;
    return (uint64_t)d->depths[index] * width;
}

const char *area_caveat(const design *d)
{
    if (d->lyra2_iterative)
        return "The paper gives no clock or area for the iterative Lyra2 core, only that "
               "pipelining more than doubles the clock. Unless you set clocks.lyra2 and its cost, "
               "the pipelined core's are used.";
    if (d->algorithm == LYRA2REV3)
        return "The paper gives no area for Lyra2MOD. Unless you set its cost, Lyra2's is used.";
    return NULL;
}
