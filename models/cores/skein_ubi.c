#include "models/cores/skein_ubi.h"

#include <string.h>

enum { MIDDLE = UBI_STAGES / 2, LAST = UBI_STAGES - 1 };

/* What one stage holds. */
typedef struct {
    uint64_t state[SKEIN_WORDS];
    uint64_t side[SKEIN_KEY_WORDS];
} item;

static void with_parity(uint64_t extended[SKEIN_KEY_WORDS], const uint64_t key[SKEIN_WORDS])
{
    uint64_t parity = SKEIN_KEY_PARITY;
    for (unsigned i = 0; i < SKEIN_WORDS; i++) {
        extended[i] = key[i];
        parity ^= key[i];
    }
    extended[SKEIN_WORDS] = parity;
}

static void add_subkey(const skein_ubi *ubi, uint64_t *restrict sum, const uint64_t *v,
                       const uint64_t *side, unsigned s)
{
    const uint64_t *key = ubi->output ? side : &ubi->iv_key_twice[s % SKEIN_KEY_WORDS];
    const uint64_t extra[SKEIN_WORDS] = {[5] = ubi->tweak[s % 3], ubi->tweak[(s + 1) % 3], s};
    UNROLLED
    for (unsigned i = 0; i < SKEIN_WORDS; i++)
        sum[i] = v[i] + key[i] + extra[i];
}

static void subkey_stage(skein_ubi *ubi, unsigned k, const uint64_t *v, const uint64_t *side,
                         unsigned s)
{
    add_subkey(ubi, ubi->state[k], v, side, s);
    memcpy(ubi->side[k], side + ubi->output, SKEIN_WORDS * sizeof *side);
    ubi->side[k][SKEIN_WORDS] = side[ubi->output ? 0 : SKEIN_WORDS];
}

static inline void round_stage(skein_ubi *ubi, unsigned k)
{
    const uint8_t *rotations = skein_rotation[k - 1 - k / MIDDLE];
    const uint64_t *v = ubi->state[k - 1];
    UNROLLED
    for (unsigned i = 0; i < SKEIN_WORDS; i++) {
        const unsigned j = skein_permutation[i] / 2;
        const uint64_t odd = v[2 * j + 1], sum = v[2 * j] + odd;
        ubi->state[k][i] = skein_permutation[i] % 2 ? rotl64(odd, rotations[j]) ^ sum : sum;
    }
    memcpy(ubi->side[k], ubi->side[k - 1], sizeof ubi->side[k]);
}

/* What stage 0 takes: a fresh input, or the item that comes round again. */
static void entering(const skein_ubi *ubi, const uint64_t in_data[SKEIN_WORDS], item *entry)
{
    if (!pass_loop_ready(&ubi->loop)) {
        memcpy(entry->state, ubi->state[LAST], sizeof entry->state);
        memcpy(entry->side, ubi->side[LAST], sizeof entry->side);
    } else if (ubi->output) {
        memset(entry->state, 0, sizeof entry->state);
        with_parity(entry->side, in_data);
    } else {
        memcpy(entry->state, in_data, sizeof entry->state);
        memcpy(entry->side, in_data, sizeof entry->state);
        entry->side[SKEIN_WORDS] = 0;
    }
}

WIDEST_VECTORS void skein_ubi_edge(skein_ubi *ubi, bool rst, bool in_valid,
                                   const uint64_t in_data[SKEIN_WORDS])
{
    const uint64_t load = pass_loop_load(&ubi->loop, in_valid);
    const unsigned pass = ubi->loop.pass, middle_pass = (pass + UBI_PASSES - MIDDLE) % UBI_PASSES;
    const bool finish = pass_loop_finish(&ubi->loop);

    if (finish) {
        add_subkey(ubi, ubi->out_data, ubi->state[LAST], ubi->side[LAST], SKEIN_LAST_SUBKEY);
        for (unsigned i = 0; i < SKEIN_WORDS; i++)
            ubi->out_data[i] ^= ubi->output ? 0 : ubi->side[LAST][i];
    }

    /* Stages move from the last to the first, so each reads its predecessor's old value. */
    item entry;
    entering(ubi, in_data, &entry);
    UNROLLED
    for (unsigned k = LAST; k > 0; k--) {
        if (load >> k & 1 && k == MIDDLE)
            subkey_stage(ubi, k, ubi->state[k - 1], ubi->side[k - 1], 2 * middle_pass + 1);
        else if (load >> k & 1)
            round_stage(ubi, k);
    }
    if (load & 1)
        subkey_stage(ubi, 0, entry.state, entry.side, 2 * pass);

    pass_loop_edge(&ubi->loop, rst, in_valid);
    ubi->out_valid = finish && !rst;
}

void skein_ubi_init(skein_ubi *ubi, bool output, unsigned phase)
{
    ubi->output = output;
    ubi->tweak = output ? skein_output_tweak : skein_message_tweak;
    ubi->loop = pass_loop_make(UBI_STAGES, UBI_PASSES, phase);
    with_parity(ubi->iv_key_twice, skein_iv);
    with_parity(ubi->iv_key_twice + SKEIN_KEY_WORDS, skein_iv);
}

void skein_ubi_probes(const skein_ubi *ubi, const probe_scope *parent, const char *instance)
{
    const probe_scope scope = probe_child(parent, instance, "skein_ubi");
    const probe table[] = {
        PROBE("state_q", 512, ubi->state, .count = UBI_STAGES),
        PROBE("side_q", 576, ubi->side, .count = UBI_STAGES),
        PROBE("out_valid_o", 1, &ubi->out_valid),
        PROBE("out_data_o", 512, ubi->out_data),
    };
    pass_loop_probes(&ubi->loop, &scope);
    probe_declare(&scope, table, COUNT(table));
}
