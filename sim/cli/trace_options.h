/* --trace and its companions. */
#pragma once

#include "sim/cli/command.h"
#include "sim/waves/tracer.h"

extern const option_spec trace_options[];

/* The caller frees `request`, also on failure. Without a path in it, there is nothing to trace. */
bool trace_from_options(const arguments *args, trace_request *request, failure *why);
