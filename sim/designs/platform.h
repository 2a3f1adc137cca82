/* The device that a design is meant for, and what each core costs on it: the [device] and
 * [cost.NAME] sections of a design file. Simulation needs none of it. */
#pragma once

#include "models/golden/chain.h"
#include "sim/text/failure.h"

typedef enum { RESOURCE_CLB, RESOURCE_LUT, RESOURCE_FF, RESOURCE_RAM, RESOURCE_COUNT } resource;

extern const char *const resource_keys[RESOURCE_COUNT];   /* clb */
extern const char *const resource_titles[RESOURCE_COUNT]; /* CLBs */

typedef struct {
    double of[RESOURCE_COUNT];
} resources;

/* A block is a hash function's core, or all that is not a core. */
enum { BLOCK_OTHERS = HASH_FUNCTION_COUNT, BLOCK_COUNT };

typedef struct {
    char name[64];
    resources capacity;
    resources cost[BLOCK_COUNT];
    double clb_packing; /* CLBs occupied, over the sum of the blocks' own: blocks share some */
    double power_w;     /* of the paper's design with the paper's costs */
} platform;

/* The ZU9EG, with the paper's figures. */
platform platform_built_in(void);

const char *block_name(unsigned block);

/* Whether the key is in one of these sections. It may still be unknown. */
bool platform_owns(const char *key);

/* With a `value` of NULL, it only checks the key. */
bool platform_set(platform *p, const char *key, const char *value, failure *why);
