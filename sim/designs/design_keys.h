/* A design as keys and values: what settings mean, and how a design is shown. */
#pragma once

#include <jansson.h>

#include "models/miner/design.h"
#include "sim/designs/settings.h"

/* The algorithm's built-in design with the settings applied. Refuses one that could not run. */
bool design_resolve(design *d, const settings *list, failure *why);

/* Sets one key other than miner.algorithm. The result may still fail design_check. */
bool design_set(design *d, const char *key, const char *value, failure *why);

/* Whether every FIFO holds a batch. `list`, if not NULL, gives the place of one that does not. */
bool design_check(const design *d, const settings *list, failure *why);

/* Every value, in an object for each section. */
json_t *design_json(const design *d);
