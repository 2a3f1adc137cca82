#include "models/fabric/clocks.h"

#include <stdbool.h>
#include <string.h>

enum { PS_PER_MS = 1000000000 };

const char *const clock_names[CLOCK_COUNT] = {"bus",      "blake", "keccak",
                                              "cubehash", "lyra2", "lyra2_ram"};

static uint32_t gcd(uint32_t a, uint32_t b)
{
    while (b != 0) {
        const uint32_t rest = a % b;
        a = b;
        b = rest;
    }
    return a;
}

/* A lap ends at an edge of the bus clock, which has no lead. */
static bool lap_is_over(const clock_tree *clocks)
{
    return clocks->next_edge[CLOCK_BUS] > clocks->lap_edges[CLOCK_BUS];
}

static void start_lap(clock_tree *clocks)
{
    for (clock_id c = 0; c < CLOCK_COUNT; c++)
        clocks->next_edge[c] = 1;
}

/* An edge's time, in LEAD_STEPS to its clock's period. */
static uint64_t steps_to(const clock_tree *clocks, clock_id clock, uint64_t edge)
{
    return edge * LEAD_STEPS - clocks->lead[clock];
}

static clock_instant take_earliest(clock_tree *clocks)
{
    clock_id first = 0;
    unsigned rising = clock_bit(first);
    for (clock_id c = 1; c < CLOCK_COUNT; c++) {
        const uint64_t its = steps_to(clocks, c, clocks->next_edge[c]) * clocks->khz[first];
        const uint64_t best = steps_to(clocks, first, clocks->next_edge[first]) * clocks->khz[c];
        if (its < best) {
            first = c;
            rising = 0;
        }
        if (its <= best)
            rising |= clock_bit(c);
    }

    const clock_instant instant = {clocks->next_edge[first], (uint8_t)first, (uint8_t)rising};
    for (clock_id c = 0; c < CLOCK_COUNT; c++)
        clocks->next_edge[c] += rising >> c & 1;
    return instant;
}

static void fill_table(clock_tree *clocks)
{
    unsigned size = 0;
    start_lap(clocks);
    while (!lap_is_over(clocks) && size < CLOCK_TABLE_SIZE)
        clocks->table[size++] = take_earliest(clocks);
    clocks->table_size = lap_is_over(clocks) ? size : 0;
    start_lap(clocks);
}

void clocks_init(clock_tree *clocks, const uint32_t khz[FREE_CLOCKS])
{
    memset(clocks, 0, sizeof *clocks);
    memcpy(clocks->khz, khz, FREE_CLOCKS * sizeof *khz);
    clocks->khz[CLOCK_LYRA2_RAM] = 2 * khz[CLOCK_LYRA2];

    uint32_t lap_khz = khz[0];
    for (clock_id c = 1; c < CLOCK_COUNT; c++)
        lap_khz = gcd(lap_khz, clocks->khz[c]);
    for (clock_id c = 0; c < CLOCK_COUNT; c++)
        clocks->lap_edges[c] = clocks->khz[c] / lap_khz;
    fill_table(clocks);
}

void clocks_set_leads(clock_tree *clocks, const uint32_t lead[FREE_CLOCKS])
{
    memcpy(clocks->lead, lead, FREE_CLOCKS * sizeof *lead);
    clocks->lead[CLOCK_BUS] = 0;
    clocks->lead[CLOCK_LYRA2_RAM] = 2 * lead[CLOCK_LYRA2] % LEAD_STEPS;
    fill_table(clocks);
}

void clocks_step_untabled(clock_tree *clocks)
{
    if (lap_is_over(clocks)) {
        start_lap(clocks);
        clocks->laps++;
    }
    clocks->now = take_earliest(clocks);
}

uint64_t clocks_cycle(const clock_tree *clocks, clock_id clock)
{
    const clock_instant now = clocks->now;
    const uint64_t steps =
        steps_to(clocks, now.clock, now.edge) * clocks->khz[clock] / clocks->khz[now.clock];
    return clocks->laps * clocks->lap_edges[clock] + (steps + clocks->lead[clock]) / LEAD_STEPS;
}

uint64_t clocks_now_ps(const clock_tree *clocks)
{
    const clock_instant now = clocks->now;
    const uint64_t edge = clocks->laps * clocks->lap_edges[now.clock] + now.edge;
    return clocks_change_ps(clocks, now.clock, 2 * edge);
}

uint64_t clocks_change_ps(const clock_tree *clocks, clock_id clock, uint64_t half_periods)
{
    return cycles_to_ps(half_periods * (LEAD_STEPS / 2) - clocks->lead[clock],
                        LEAD_STEPS * clocks->khz[clock]);
}

uint64_t cycles_to_ps(uint64_t cycles, uint32_t khz)
{
    return cycles / khz * PS_PER_MS + (cycles % khz * PS_PER_MS + khz / 2) / khz;
}
