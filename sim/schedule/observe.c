#include "sim/schedule/schedule.h"

enum { PATIENCE_CYCLES = 100000 };

typedef enum { PHASE, ROW, COLUMN, A, B, C, D, X_WRITE, X, Y_WRITE, Y, COLLIDE, TAP_COUNT } tap;

static const char *const tap_paths[TAP_COUNT] = {
    "plan.phase_o",       "plan.row0_o",        "plan.col_o",         "matrix.a_address_i",
    "matrix.b_address_i", "matrix.c_address_i", "matrix.d_address_i", "matrix.x_write_i",
    "matrix.x_address_i", "matrix.y_write_i",   "matrix.y_address_i", "matrix.collide_i",
};

typedef struct {
    const uint8_t *taps[TAP_COUNT];
    const uint8_t *slot; /* NULL in the iterative core */
} watcher;

static void note_start(schedule *s, const watcher *w, unsigned cycle)
{
    s->rounds[s->round_count++] = (observed_round){
        .cycle = cycle,
        .phase = *w->taps[PHASE],
        .row = *w->taps[ROW],
        .column = *w->taps[COLUMN],
        .reads = {*w->taps[A], *w->taps[B]},
    };
}

static void note_late_reads(observed_round *round, const watcher *w)
{
    round->reads[2] = *w->taps[C];
    round->reads[3] = *w->taps[D];
}

static void note_writes(observed_round *round, const watcher *w)
{
    round->writes[0] = *w->taps[X_WRITE] ? *w->taps[X] : LYRA2_ZERO_ADDRESS;
    round->writes[1] = *w->taps[Y_WRITE] ? *w->taps[Y] : LYRA2_ZERO_ADDRESS;
    round->collision = *w->taps[COLLIDE];
}

/* The pipelined core starts a round in the cycle in which it takes the input. It reads c and d in
 * the round's last cycle, and writes in the cycle after. The iterative core starts a cycle later,
 * and does it all at once. */
static void watch_cycle(schedule *s, const watcher *w, unsigned cycle, bool last)
{
    const bool pipelined = w->slot != NULL, working = pipelined ? !last : cycle != 0;
    const bool first_slot = !pipelined || *w->slot == 0;
    if (pipelined && first_slot && cycle != 0)
        note_writes(&s->rounds[s->round_count - 1], w);
    if (!working)
        return;

    s->phase_cycles[*w->taps[PHASE] % SCHEDULE_PHASES]++;
    if (first_slot || cycle == 0)
        note_start(s, w, cycle);
    if (!pipelined || *w->slot == LYRA2_SLOTS - 1)
        note_late_reads(&s->rounds[s->round_count - 1], w);
    if (!pipelined)
        note_writes(&s->rounds[s->round_count - 1], w);
}

static bool attach(watcher *w, const core_rig *rig, failure *why)
{
    w->slot = core_rig_signal(rig, "slot_q");
    for (tap t = 0; t < TAP_COUNT; t++)
        if ((w->taps[t] = core_rig_signal(rig, tap_paths[t])) == NULL)
            return FAIL(why, EXIT_BAD_INPUT, "the core has no signal %s to observe", tap_paths[t]);
    return true;
}

bool schedule_observe(schedule *s, core_rig *rig, failure *why)
{
    watcher w;
    if (!attach(&w, rig, why))
        return false;
    const uint8_t input[HASH_BYTES] = {0};
    uint8_t golden[HASH_BYTES];
    hash_functions[rig->kind->function].golden(input, golden);

    *s = (schedule){0};
    for (unsigned cycle = 0; s->latency == 0 || s->batch_cycles == 0; cycle++) {
        if (cycle == PATIENCE_CYCLES || s->round_count == SCHEDULE_MAX_ROUNDS)
            return FAIL(why, EXIT_CHECK_FAILED, "the core is not done after %u cycles", cycle);
        if (s->latency == 0)
            watch_cycle(s, &w, cycle, *rig->out_valid);

        core_transfer edge;
        if (!core_rig_cycle(rig, input, &edge, why))
            return false;
        if (edge.taken && s->slots == cycle)
            s->slots++;
        else if (edge.taken && s->batch_cycles == 0)
            s->batch_cycles = cycle;
        if (edge.done && s->latency == 0 && memcmp(edge.result, golden, HASH_BYTES) != 0)
            return FAIL(why, EXIT_CHECK_FAILED, "the core's result is wrong; cosim can find where");
        if (edge.done && s->latency == 0)
            s->latency = cycle;
    }
    return s->slots != 0 || FAIL(why, EXIT_CHECK_FAILED, "the core is not ready after reset");
}
