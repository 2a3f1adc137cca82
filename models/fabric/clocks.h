/* The miner's clocks, in exact time. Edge n of a clock falls at n/f, and edge 0 of all of them is
 * power-up. Edges are ordered by cross-multiplying integers, so nothing is ever rounded.
 * A clock may be given a lead, which brings all its edges forward by part of a period. */
#pragma once

#include <stdint.h>

typedef enum {
    CLOCK_BUS,
    CLOCK_BLAKE,
    CLOCK_KECCAK,
    CLOCK_CUBEHASH,
    CLOCK_LYRA2,
    CLOCK_LYRA2_RAM, /* always twice CLOCK_LYRA2 */
    CLOCK_COUNT
} clock_id;

enum {
    FREE_CLOCKS = CLOCK_LYRA2_RAM,
    ALL_CLOCKS = (1 << CLOCK_COUNT) - 1,
    CLOCK_TABLE_SIZE = 4096,
    LEAD_STEPS = 16 /* in a period */
};

extern const char *const clock_names[CLOCK_COUNT];

static inline unsigned clock_bit(clock_id clock)
{
    return 1U << clock;
}

/* A moment at which one or more clocks rise. */
typedef struct {
    uint32_t edge;  /* its number within the lap, ... */
    uint8_t clock;  /* ... on this one of the rising clocks */
    uint8_t rising; /* a clock_bit for each */
} clock_instant;

/* A lap is the clocks' common period: 40 ns in the paper's design, and never over 1 ms. */
typedef struct {
    uint32_t khz[CLOCK_COUNT];
    uint32_t lead[CLOCK_COUNT];
    uint32_t lap_edges[CLOCK_COUNT];
    uint32_t next_edge[CLOCK_COUNT];
    uint64_t laps;
    clock_instant now;
    unsigned table_size; /* 0 when a lap has too many instants to list */
    unsigned position;
    clock_instant table[CLOCK_TABLE_SIZE];
} clock_tree;

void clocks_init(clock_tree *clocks, const uint32_t khz[FREE_CLOCKS]);

/* Before the first step. Each is below LEAD_STEPS; the bus clock's is taken as 0. */
void clocks_set_leads(clock_tree *clocks, const uint32_t lead[FREE_CLOCKS]);

/* The slow half of clocks_step. */
void clocks_step_untabled(clock_tree *clocks);

/* Moves to the next instant, and returns the clocks that rise at it. */
static inline unsigned clocks_step(clock_tree *clocks)
{
    if (clocks->table_size == 0) {
        clocks_step_untabled(clocks);
    } else {
        if (clocks->position == clocks->table_size) {
            clocks->position = 0;
            clocks->laps++;
        }
        clocks->now = clocks->table[clocks->position++];
    }
    return clocks->now.rising;
}

/* The number of a clock's latest edge. */
uint64_t clocks_cycle(const clock_tree *clocks, clock_id clock);

uint64_t clocks_now_ps(const clock_tree *clocks);

/* When a clock rises for the n-th time, if `half_periods` is 2n, or falls after that, if 2n + 1. */
uint64_t clocks_change_ps(const clock_tree *clocks, clock_id clock, uint64_t half_periods);

/* The length of so many cycles, to the nearest picosecond. */
uint64_t cycles_to_ps(uint64_t cycles, uint32_t khz);
