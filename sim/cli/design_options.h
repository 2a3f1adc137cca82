/* --design and --set. */
#pragma once

#include "sim/cli/command.h"
#include "sim/designs/design_keys.h"

extern const option_spec design_options[];

/* --html and --parameters */
extern const option_spec design_output_options[];

/* The caller frees `list`, also on failure. */
bool settings_from_options(const arguments *args, settings *list, failure *why);

/* `p` may be NULL. */
bool design_from_options(const arguments *args, design *d, platform *p, failure *why);
