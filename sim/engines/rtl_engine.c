#include "sim/engines/rtl_engine.h"

engine *rtl_engine_create(const design *d, const engine_options *options, failure *why)
{
    (void)d, (void)options;
    failure_set(why, EXIT_OUTSIDE, "the rtl engine is not built yet");
    return NULL;
}
