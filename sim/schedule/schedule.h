/* Lyra2's schedule, as observed on a core that is kept supplied with inputs. */
#pragma once

#include <jansson.h>

#include "models/cores/lyra2_pkg.h"
#include "sim/engines/core_rig.h"

enum { SCHEDULE_MAX_ROUNDS = 256, SCHEDULE_PHASES = WRAP_UP + 1 };

/* One round of the first hash. A port that it does not use has LYRA2_ZERO_ADDRESS. */
typedef struct {
    unsigned cycle; /* counted from the edge that took the input */
    uint8_t phase, row, column;
    uint8_t reads[4];  /* a, b, c, d */
    uint8_t writes[2]; /* x, y */
    bool collision;
} observed_round;

typedef struct {
    unsigned slots;        /* inputs taken in one batch */
    unsigned batch_cycles; /* from one batch's first input to the next's */
    unsigned latency;
    unsigned phase_cycles[SCHEDULE_PHASES]; /* of a whole batch */
    unsigned round_count;
    observed_round rounds[SCHEDULE_MAX_ROUNDS];
} schedule;

/* Fails if the first result is not the golden one. */
bool schedule_observe(schedule *s, core_rig *rig, failure *why);

void schedule_print_summary(const schedule *s, const char *title, FILE *out);
void schedule_print_rounds(const schedule *s, FILE *out);
json_t *schedule_json(const schedule *s);
