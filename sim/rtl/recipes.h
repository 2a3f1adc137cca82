/* Recipes for the project's own RTL. Every signal that the model probes is made public, so the
 * RTL itself needs no marks for the simulator. `hdl` is a folder laid out like hdl/, or NULL for
 * that one. The caller frees the recipe, also on failure. */
#pragma once

#include "models/miner/miner.h"
#include "sim/rtl/build.h"

/* The whole miner, for the design of `m`, a miner with data. */
bool miner_recipe(rtl_recipe *recipe, const miner *m, const char *hdl, failure *why);

/* One core on its own, of the class of `c`. */
bool core_recipe(rtl_recipe *recipe, const core_class *kind, const core_ports *c, const char *hdl,
                 failure *why);
