#include "models/golden/chain.h"

#include "models/golden/blake.h"
#include "models/golden/bmw.h"
#include "models/golden/cubehash.h"
#include "models/golden/keccak.h"
#include "models/golden/lyra2.h"
#include "models/golden/skein.h"

const hash_function hash_functions[HASH_FUNCTION_COUNT] = {
    [HASH_BLAKE] = {"blake", HEADER_BYTES, golden_blake},
    [HASH_KECCAK] = {"keccak", HASH_BYTES, golden_keccak},
    [HASH_CUBEHASH] = {"cubehash", HASH_BYTES, golden_cubehash},
    [HASH_LYRA2] = {"lyra2", HASH_BYTES, golden_lyra2},
    [HASH_LYRA2MOD] = {"lyra2mod", HASH_BYTES, golden_lyra2mod},
    [HASH_SKEIN] = {"skein", HASH_BYTES, golden_skein},
    [HASH_BMW] = {"bmw", HASH_BYTES, golden_bmw},
};

const chain chains[ALGORITHM_COUNT] = {
    [LYRA2REV2] = {"lyra2rev2",
                   7,
                   {{"blake", HASH_BLAKE},
                    {"keccak", HASH_KECCAK},
                    {"cubehash1", HASH_CUBEHASH},
                    {"lyra2", HASH_LYRA2},
                    {"skein", HASH_SKEIN},
                    {"cubehash2", HASH_CUBEHASH},
                    {"bmw", HASH_BMW}}},
    [LYRA2REV3] = {"lyra2rev3",
                   5,
                   {{"blake", HASH_BLAKE},
                    {"lyra2mod1", HASH_LYRA2MOD},
                    {"cubehash", HASH_CUBEHASH},
                    {"lyra2mod2", HASH_LYRA2MOD},
                    {"bmw", HASH_BMW}}},
};

void golden_chain(const chain *algorithm, const uint8_t *input, uint8_t digest[HASH_BYTES])
{
    for (unsigned i = 0; i < algorithm->step_count; i++)
        hash_functions[algorithm->steps[i].function].golden(i == 0 ? input : digest, digest);
}

bool hash_below(const uint8_t hash[HASH_BYTES], const uint8_t target[HASH_BYTES])
{
    for (unsigned i = HASH_BYTES; i-- > 0;)
        if (hash[i] != target[i])
            return hash[i] < target[i];
    return false;
}
