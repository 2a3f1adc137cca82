/* The engine that runs the Verilated RTL. */
#pragma once

#include "sim/engines/engine.h"

engine *rtl_engine_create(const design *d, const engine_options *options, failure *why);
