/* A design as keys and values: what settings mean, and how a design is shown. */
#pragma once

#include <jansson.h>

#include "models/miner/design.h"
#include "sim/designs/platform.h"
#include "sim/designs/settings.h"

/* The algorithm's built-in design and platform with the settings applied. `p` may be NULL.
 * Refuses a design that could not run. */
bool design_resolve(design *d, platform *p, const settings *list, failure *why);

/* The same, but its FIFOs may be too small ever to move. */
bool design_resolve_unchecked(design *d, platform *p, const settings *list, failure *why);

/* Whether it is a key of this design, or with `any_chain` of some design. */
bool design_check_key(const design *d, bool any_chain, const char *key, failure *why);

/* Every value, in an object for each section. */
json_t *design_json(const design *d);
