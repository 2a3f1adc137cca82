/* What all hash cores have in common.
 *
 * A word enters at a rising edge at which in_valid and in_ready are both high. Its hash is shown
 * for one cycle with out_valid, and taken at the edge `latency` cycles after it entered. Outputs
 * depend on registers only, and a core cannot be stalled. */
#pragma once

#include "models/fabric/probe.h"
#include "models/golden/chain.h"

/* Builds a function once for each vector width, and picks among them when the program loads. */
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__) && __GNUC__ >= 12
#define WIDEST_VECTORS                                                                             \
    __attribute__((target_clones("arch=x86-64-v4", "arch=x86-64-v3", "default"), flatten))
#else
#define WIDEST_VECTORS
#endif

/* The first member of every core. A core's state is aligned to cache lines. */
typedef struct {
    bool in_valid; /* set by the caller before an edge */
    bool in_ready;
    bool out_valid;
    const void *out_data;
} core_ports;

/* What a core's ports do over time, whatever the data. */
typedef struct {
    unsigned cycles_per_hash;
    unsigned batch; /* inputs taken on consecutive cycles, every batch * cycles_per_hash */
    unsigned latency;
    bool phased; /* even when idle, ready only once in every cycles_per_hash */
} core_timing;

typedef struct {
    const char *label;  /* of its generate block in chain_step.sv */
    const char *module; /* in hdl/cores */
    hash_id function;
    clock_id clock;
    core_timing timing;
    size_t size;

    /* Powers up a zeroed core. A phased one is first ready `phase` cycles after reset. */
    void (*init)(core_ports *c, unsigned phase);
    /* A rising edge of the clock of `count` cores, and of their double-rate clock if any. */
    void (*edge)(core_ports *cores, unsigned count, bool rst, const uint8_t *in_data);
    /* The double-rate clock's edge in between, or NULL. */
    void (*middle_edge)(core_ports *cores, unsigned count);
    void (*inner_probes)(const core_ports *c, const probe_scope *scope);
} core_class;

/* Make a class's functions from one core's. With the loop inside, a step costs one call. */
#define EDGE_OF_ALL(type)                                                                          \
    WIDEST_VECTORS static void edge_of_all(core_ports *cores, unsigned count, bool rst,            \
                                           const uint8_t *in_data)                                 \
    {                                                                                              \
        for (unsigned k = 0; k < count; k++)                                                       \
            edge((type *)cores + k, rst, in_data);                                                 \
    }

#define MIDDLE_EDGE_OF_ALL(type)                                                                   \
    WIDEST_VECTORS static void middle_edge_of_all(core_ports *cores, unsigned count)               \
    {                                                                                              \
        for (unsigned k = 0; k < count; k++)                                                       \
            middle_edge((type *)cores + k);                                                        \
    }

extern const core_class blake_core_class, keccak_core_class, cubehash_core_class, skein_core_class,
    bmw_core_class, lyra2_core_class, lyra2mod_core_class, lyra2_iterative_core_class,
    lyra2mod_iterative_core_class;

const core_class *core_class_of(hash_id function, bool lyra2_iterative);

/* An array of cores, each with its own phase. Release them with free(). */
core_ports *cores_create(const core_class *kind, unsigned count);

static inline core_ports *core_at(const core_class *kind, core_ports *cores, unsigned index)
{
    return (core_ports *)((char *)cores + index * kind->size);
}

/* The inner state, then the ports. `rst` and `in_data` are the wires that drive it. */
void core_probes(const core_class *kind, const core_ports *c, const bool *rst,
                 const uint8_t *in_data, const probe_scope *parent, const char *instance);

/* The clock whose edges can change out_data. */
static inline clock_id core_fastest_clock(const core_class *kind)
{
    return kind->middle_edge != NULL ? CLOCK_LYRA2_RAM : kind->clock;
}
