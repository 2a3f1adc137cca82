#include "sim/designs/algorithm.h"

#include "sim/text/names.h"

bool algorithm_choose(const char *name, chain *algorithm, failure *why)
{
    const char *names[ALGORITHM_COUNT + HASH_FUNCTION_COUNT];
    for (unsigned i = 0; i < COUNT(names); i++)
        names[i] = i < ALGORITHM_COUNT ? chains[i].name : hash_functions[i - ALGORITHM_COUNT].name;

    unsigned i;
    if (!names_choose(name, "algorithm", names, COUNT(names), &i, why))
        return false;
    *algorithm =
        i < ALGORITHM_COUNT ? chains[i] : (chain){names[i], 1, {{names[i], i - ALGORITHM_COUNT}}};
    return true;
}
