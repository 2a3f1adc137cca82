#include "models/cores/core.h"

#include <stdlib.h>
#include <string.h>

const core_class *core_class_of(hash_id function, bool lyra2_iterative)
{
    static const core_class *const classes[HASH_FUNCTION_COUNT][2] = {
        [HASH_BLAKE] = {&blake_core_class},
        [HASH_KECCAK] = {&keccak_core_class},
        [HASH_CUBEHASH] = {&cubehash_core_class},
        [HASH_LYRA2] = {&lyra2_core_class, &lyra2_iterative_core_class},
        [HASH_LYRA2MOD] = {&lyra2mod_core_class, &lyra2mod_iterative_core_class},
        [HASH_SKEIN] = {&skein_core_class},
        [HASH_BMW] = {&bmw_core_class},
    };
    return classes[function][lyra2_iterative && classes[function][1] != NULL];
}

core_ports *cores_create(const core_class *kind, unsigned count)
{
    core_ports *cores = aligned_alloc(64, count * kind->size);
    if (cores == NULL)
        return NULL;
    memset(cores, 0, count * kind->size);
    for (unsigned k = 0; k < count; k++)
        kind->init(core_at(kind, cores, k), k);
    return cores;
}

void core_probes(const core_class *kind, const core_ports *c, const bool *rst,
                 const uint8_t *in_data, const probe_scope *parent, const char *instance)
{
    const probe_scope scope = probe_child(parent, instance, kind->module);
    probe_scope inner = scope;
    inner.inner = true;
    kind->inner_probes(c, &inner);

    const probe table[] = {
        PROBE("rst_i", 1, rst),
        PROBE("in_valid_i", 1, &c->in_valid),
        PROBE("in_ready_o", 1, &c->in_ready),
        PROBE("in_data_i", 8 * hash_functions[kind->function].input_bytes, in_data),
        PROBE("out_valid_o", 1, &c->out_valid),
    };
    probe_declare(&scope, table, COUNT(table));

    const probe_scope fastest = probe_clocked(&scope, core_fastest_clock(kind));
    const probe out_data = PROBE("out_data_o", 8 * HASH_BYTES, c->out_data, .valid = &c->out_valid);
    probe_declare(&fastest, &out_data, 1);
}
