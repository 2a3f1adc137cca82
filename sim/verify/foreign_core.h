/* Somebody's own core, Verilated, with its ports found by role. */
#pragma once

#include "models/golden/chain.h"
#include "sim/rtl/verilated.h"

typedef enum {
    PORT_CLK,
    PORT_RST,
    PORT_IN_VALID,
    PORT_IN_READY,
    PORT_IN_DATA,
    PORT_OUT_VALID,
    PORT_OUT_DATA,
    PORT_OUT_READY, /* this and the next may be absent */
    PORT_CLK2X,
    PORT_COUNT
} port_role;

extern const char *const port_roles[PORT_COUNT];

enum { MAX_TIES = 32 };

typedef struct {
    char name[128];
    uint64_t value;
} tied_input;

typedef struct {
    chain algorithm;
    rtl_recipe recipe;
    /* Empty for the role's own name, which may also end in _i or _o. */
    char names[PORT_COUNT][128];
    tied_input ties[MAX_TIES]; /* other inputs are 0 */
    unsigned tie_count;
    bool reset_active_low;
    bool big_endian_in, big_endian_out; /* byte 0 is in the top bits */
} core_spec;

/* Fills in the recipe's sources and the flags that foreign code needs. */
bool core_spec_set_sources(core_spec *spec, const char *top, char *const files[], unsigned count,
                           failure *why);

typedef struct {
    const core_spec *spec;
    verilated rtl;
    uint8_t *ports[PORT_COUNT];
    const char *names[PORT_COUNT];
} foreign_core;

/* Close it also after a failure. */
bool foreign_core_open(foreign_core *core, const core_spec *spec, bool all_nets, failure *why);
void foreign_core_close(foreign_core *core);

unsigned foreign_port_width(const core_spec *spec, port_role role);

/* Both have byte 0 first. */
void foreign_core_put(const foreign_core *core, const uint8_t *input);
void foreign_core_get(const foreign_core *core, uint8_t result[HASH_BYTES]);
