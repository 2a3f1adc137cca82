/* Verilator's run-time library takes longer to compile than a small design, and is the same for
 * all designs built with the same switches. Its objects are an entry of the cache too. */
#pragma once

#include "sim/rtl/cache.h"

typedef struct {
    cache_key key;
} runtime_objects;

/* Between Verilator and make: copies in those that the cache has, so that make skips them. */
bool runtime_objects_fetch(runtime_objects *runtime, const file_path *cache, const file_path *build,
                           const word_list *toolchain, failure *why);

/* After make: adds the others to the cache. */
bool runtime_objects_keep(const runtime_objects *runtime, const file_path *cache,
                          const file_path *build, failure *why);
