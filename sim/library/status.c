#include "sim/library/status.h"

_Static_assert((int)LYRA2SIM_FAULT == EXIT_CHECK_FAILED &&
                   (int)LYRA2SIM_BAD_INPUT == EXIT_BAD_INPUT &&
                   (int)LYRA2SIM_SYSTEM == EXIT_OUTSIDE,
               "statuses are the tool's exit statuses");

static _Thread_local failure latest;

lyra2sim_status status_of(bool ok, const failure *why)
{
    if (ok)
        return LYRA2SIM_OK;
    latest = *why;
    return (lyra2sim_status)why->status;
}

const char *lyra2sim_error(void)
{
    return latest.message;
}

const char *lyra2sim_version(void)
{
    return LYRA2SIM_VERSION;
}
