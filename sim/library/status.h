/* How a failure reaches the library's caller. */
#pragma once

#include "sim/library/lyra2sim.h"
#include "sim/text/failure.h"

/* Unless `ok`, keeps the message for lyra2sim_error. */
lyra2sim_status status_of(bool ok, const failure *why);

/* Refuses a NULL argument by name. */
#define GIVEN(argument, why)                                                                       \
    ((argument) != NULL ||                                                                         \
     FAIL(why, EXIT_BAD_INPUT, "%s: '%s' is NULL; give one", __func__, #argument))
