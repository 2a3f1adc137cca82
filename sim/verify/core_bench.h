/* Drives a foreign core with test vectors and checks its results, in order.
 *
 * Every vector goes through twice. The first pass is back to back, and gives the latency and the
 * rate. The second has random gaps, with noise on in_data, and random back-pressure. Inputs keep
 * coming until the last result is out, for a core that waits for a whole batch. */
#pragma once

#include "sim/verify/foreign_core.h"
#include "sim/verify/test_vectors.h"

enum { BENCH_CYCLE_PS = 10000 };

typedef struct {
    const test_vectors *vectors;
    uint64_t seed;
    uint64_t patience_cycles;
    bool second_pass;
    /* Called now and then with the results so far. Returning false gives up. May be NULL. */
    bool (*keep_going)(uint64_t results, uint64_t wanted);

    /* For a core whose own dump has begun: the cycles to dump. The run ends after the last. */
    bool dumping;
    uint64_t dump_from, dump_to;
} bench_plan;

typedef struct {
    size_t vector;
    bool in_second_pass;
    uint64_t taken_cycle, cycle;
    uint8_t actual[HASH_BYTES];
} wrong_result;

typedef struct {
    size_t passed, failed; /* a vector passes if each of its results has come, and is right */
    uint64_t latency, longest_latency; /* in the first pass */
    bool has_latency;
    double cycles_per_hash; /* 0 if the run ended too soon to tell */
    uint64_t cycles;
    uint64_t progress_cycle; /* since which it has been waiting */
    bool has_wrong_result;
    wrong_result first_wrong;
} bench_outcome;

/* Wrong results do not end the run, and are no failure here. A core that stops answering, or that
 * answers unasked, is one; the outcome is filled in all the same. */
bool core_bench_run(foreign_core *core, const bench_plan *plan, bench_outcome *outcome,
                    failure *why);
