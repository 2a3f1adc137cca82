/* What --algo can name: a whole chain, or one function as a chain of one step. */
#pragma once

#include "models/golden/chain.h"
#include "sim/text/failure.h"

bool algorithm_choose(const char *name, chain *algorithm, failure *why);

static inline unsigned algorithm_input_bytes(const chain *algorithm)
{
    return hash_functions[algorithm->steps[0].function].input_bytes;
}
