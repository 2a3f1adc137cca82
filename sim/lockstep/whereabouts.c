#include "sim/lockstep/whereabouts.h"

#include <stdlib.h>

#include "models/cores/lyra2_pkg.h"
#include "models/cores/skein_ubi.h"
#include "models/golden/blake.h"
#include "models/golden/bmw.h"

enum { BLAKE_STAGES = 1 + 4 * BLAKE_ROUNDS, BMW_STAGES = 3 + BMW_WORDS, ANY_STAGE = -1 };

typedef struct {
    int stage;
    unsigned round;
} position;

/* Where a hash is, `age` edges after the one that took it. */
static position position_at(const core_class *kind, unsigned age)
{
    unsigned stage;
    switch (kind->function) {
    case HASH_BLAKE:
        stage = age % BLAKE_STAGES;
        return (position){(int)stage, stage == 0 ? 0 : (stage - 1) / 4};
    case HASH_BMW:
        stage = age % BMW_STAGES;
        return (position){(int)stage, age / BMW_STAGES * BMW_WORDS +
                                          (stage < 2 ? 0 : stage - 2 - (stage == BMW_STAGES - 1))};
    case HASH_SKEIN:
        stage = age % UBI_LATENCY % UBI_STAGES;
        return (position){(int)(age / UBI_LATENCY * UBI_STAGES + stage),
                          age % UBI_LATENCY / UBI_STAGES * 8 + stage - (stage > 0) - (stage > 5)};
    default:
        return (position){(int)(age % kind->timing.batch), age / kind->timing.batch};
    }
}

static int number_after(const char *path, const char *words, int otherwise)
{
    const char *found = strstr(path, words);
    return found != NULL ? (int)strtol(found + strlen(words), NULL, 10) : otherwise;
}

static int stage_of(const core_class *kind, const char *path)
{
    const int index = number_after(path, "_q[", ANY_STAGE);
    if (index != ANY_STAGE)
        return index + (strstr(path, ".q_q[") != NULL) +
               (strstr(path, "output_ubi") ? UBI_STAGES : 0);
    if (strstr(path, ".h_q") != NULL)
        return BMW_STAGES - 1;
    /* Lyra2's plan, its row and its RAM's writes all serve the last stage. */
    return kind->timing.batch > 1 ? LYRA2_SLOTS - 1 : ANY_STAGE;
}

whereabouts whereabouts_of(const char *path, const miner *m, const scoreboard *board)
{
    const int index = number_after(path, "chain[", -1), core = number_after(path, "core[", -1);
    whereabouts found = {0};
    if (index < 0 || core < 0)
        return found;

    const chain_step *step = &m->steps[index];
    const score_queue *queue = &board->steps[index];
    const uint64_t now = clocks_cycle(&m->clocks, step->kind->clock);
    const int stage = stage_of(step->kind, path);
    for (uint32_t i = queue->head; i != queue->tail; i++) {
        const scored_input *input = &queue->inputs[i % TIMER_CAPACITY];
        if (input->core != (unsigned)core || input->cycle > now ||
            now - input->cycle >= step->kind->timing.latency)
            continue;
        const position at = position_at(step->kind, (unsigned)(now - input->cycle));
        if (!found.known || at.stage == stage)
            found = (whereabouts){true, input->nonce, at.round};
    }
    return found;
}
