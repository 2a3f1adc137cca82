/* CubeHash16/32-256 of 32 bytes, one round per cycle: 16 after the message block, 16 after the
 * padding block, 160 to finalise. */
#include <string.h>

#include "models/cores/round_counter.h"
#include "models/golden/cubehash.h"

typedef uint32_t quad __attribute__((vector_size(16)));

typedef struct {
    core_ports ports;
    uint32_t round;
    _Alignas(64) quad state[CUBEHASH_WORDS / 4];
} cubehash_core;

/* Add, rotate, swap, xor, swap. A swap exchanges the words whose indices differ in one bit: whole
 * quads in the low half, words within a quad in the high half. */
static inline void half_round(quad x[8], unsigned rotation, unsigned low_swap, unsigned high_swap)
{
    const quad low[4] = {x[0], x[1], x[2], x[3]};
    UNROLLED
    for (unsigned i = 0; i < 4; i++) {
        const quad high = x[4 + i] + low[i], swapped = low[i ^ low_swap / 4];
        x[i] = (swapped << rotation | swapped >> (32 - rotation)) ^ high;
        x[4 + i] =
            (quad){high[high_swap], high[1 ^ high_swap], high[2 ^ high_swap], high[3 ^ high_swap]};
    }
}

static void next_state(quad x[8], const uint8_t message[HASH_BYTES], uint32_t round)
{
    if (round == 0) {
        memcpy(x, cubehash_iv, sizeof cubehash_iv);
        for (unsigned i = 0; i < 8; i++)
            x[i / 4][i % 4] ^= load_le32(message + 4 * i);
    } else if (round == CUBEHASH_BLOCK_ROUNDS) {
        x[0] ^= (quad){CUBEHASH_PADDING, 0, 0, 0};
    } else if (round == 2 * CUBEHASH_BLOCK_ROUNDS) {
        x[7] ^= (quad){0, 0, 0, 1};
    }
    half_round(x, 7, 8, 2);
    half_round(x, 11, 4, 1);
}

WIDEST_VECTORS static void edge(core_ports *ports, bool rst, const uint8_t *in_data)
{
    cubehash_core *core = (cubehash_core *)ports;
    if (round_counter_run(ports))
        next_state(core->state, in_data, core->round);
    round_counter_edge(&core->round, CUBEHASH_ROUNDS, rst, ports);
}

static void init(core_ports *ports, unsigned phase)
{
    (void)phase;
    ports->in_ready = true;
    ports->out_data = ((cubehash_core *)ports)->state;
}

static void inner_probes(const core_ports *ports, const probe_scope *scope)
{
    const cubehash_core *core = (const cubehash_core *)ports;
    const probe state = PROBE("state_q", 1024, core->state);
    round_counter_probes(&core->round, scope);
    probe_declare(scope, &state, 1);
}

const core_class cubehash_core_class = {
    .label = "cubehash",
    .module = "cubehash_core",
    .function = HASH_CUBEHASH,
    .clock = CLOCK_CUBEHASH,
    .timing = {CUBEHASH_ROUNDS, .batch = 1, .latency = CUBEHASH_ROUNDS},
    .size = sizeof(cubehash_core),
    .init = init,
    .edge = edge,
    .inner_probes = inner_probes,
};
