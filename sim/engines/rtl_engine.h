/* The engine that runs the Verilated RTL. Its `miner` is never stepped: it only holds copies of
 * the RTL's control signals, so that the host, the meter and the watchdog need no second version.
 */
#pragma once

#include "sim/engines/engine.h"
#include "sim/rtl/verilated.h"

engine *rtl_engine_create(const design *d, const engine_options *options, failure *why);

/* Visits the probes of `m`, with `root` before their paths, and with their values taken from `rtl`
 * unless that is NULL. */
void probes_under(const char *root, const miner *m, const verilated *rtl, probe_visitor *visit,
                  void *context);

/* Stops the copying and the metering, for a caller that has a model to look at. */
void rtl_engine_drop_view(engine *e);
