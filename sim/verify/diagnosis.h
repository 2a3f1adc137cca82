/* The usual causes of a wrong hash. */
#pragma once

#include "sim/verify/core_bench.h"

typedef struct {
    char text[256]; /* empty if none fits */
} diagnosis;

diagnosis diagnose_result(const chain *algorithm, const test_vectors *vectors,
                          const wrong_result *r);
