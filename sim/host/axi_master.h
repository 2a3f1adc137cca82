/* The host's side of a simulated miner: its reset line, and a register_bus over its AXI pins.
 * Inputs change just after an edge of the bus clock. */
#pragma once

#include "sim/engines/engine.h"
#include "sim/host/driver.h"

bool axi_master_reset(engine *e, failure *why);

register_bus axi_master_bus(engine *e);
