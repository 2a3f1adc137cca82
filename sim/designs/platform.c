#include "sim/designs/platform.h"

#include <stdio.h>
#include <string.h>

#include "sim/text/names.h"
#include "sim/text/number.h"

const char *const resource_keys[RESOURCE_COUNT] = {"clb", "lut", "ff", "ram_kbit"};
const char *const resource_titles[RESOURCE_COUNT] = {"CLBs", "LUTs", "registers", "kbit of RAM"};

static const double largest = 1e10;

/* The paper gives totals for each kind of core, and none for Lyra2MOD. */
platform platform_built_in(void)
{
    const resources lyra2 = {{12062 / 10.0, 61375 / 10.0, 83211 / 10.0, 1548}};
    return (platform){
        .name = "ZU9EG",
        .capacity = {{34260, 274080, 548160, 32832}},
        .cost = {[HASH_BLAKE] = {{4417, 25229, 37213}},
                 [HASH_KECCAK] = {{871 / 2.0, 5848 / 2.0, 4025 / 2.0}},
                 [HASH_CUBEHASH] = {{12176 / 48.0, 84553 / 48.0, 63302 / 48.0}},
                 [HASH_LYRA2] = lyra2,
                 [HASH_LYRA2MOD] = lyra2,
                 [HASH_SKEIN] = {{2073, 12973, 13579}},
                 [HASH_BMW] = {{2064, 12153, 12070}},
                 [BLOCK_OTHERS] = {{631, 3551, 3667, 2502}}},
        .clb_packing = 28779.0 / 34294,
        .power_w = 24.93,
    };
}

const char *block_name(unsigned block)
{
    return block == BLOCK_OTHERS ? "others" : hash_functions[block].name;
}

bool platform_owns(const char *key)
{
    return strncmp(key, "device.", 7) == 0 || strncmp(key, "cost.", 5) == 0;
}

/* It must read back the same from a saved design file. */
static bool set_name(platform *p, const char *value, failure *why)
{
    if (strstr(value, "\ufffd") != NULL) /* stands for a byte of a legacy code page */
        return FAIL(why, EXIT_BAD_INPUT, "its encoding is unknown; save the file as UTF-8");
    failure plain;
    failure_set(&plain, EXIT_BAD_INPUT, "%s", value);
    if (strlen(value) >= sizeof p->name || strcmp(plain.message, value) != 0 ||
        strpbrk(value, ";#") != NULL || strstr(value, "//") != NULL)
        return FAIL(why, EXIT_BAD_INPUT,
                    "it could not be saved again; give up to %zu bytes, without ; # or //",
                    sizeof p->name - 1);
    memcpy(p->name, value, strlen(value) + 1);
    return true;
}

static bool set_device(platform *p, const char *name, const char *value, failure *why)
{
    enum { NAME = RESOURCE_COUNT, PACKING, POWER, KEY_COUNT };
    const char *keys[KEY_COUNT] = {[NAME] = "name", "clb_packing", "power_w"};
    memcpy(keys, resource_keys, sizeof resource_keys);
    unsigned i;
    uint64_t whole;
    if (!names_choose(name, "key", keys, KEY_COUNT, &i, why))
        return false;
    if (value == NULL)
        return true;
    if (i == NAME)
        return set_name(p, value, why);
    if (i >= PACKING)
        return number_read_real(value, 0.001, i == POWER ? 1e6 : 10,
                                i == POWER ? &p->power_w : &p->clb_packing, why);
    if (!number_read(value, 1, (uint64_t)largest, &whole, why))
        return false;
    p->capacity.of[i] = (double)whole;
    return true;
}

static bool set_cost(platform *p, const char *rest, const char *value, failure *why)
{
    const char *dot = strchr(rest, '.'), *blocks[BLOCK_COUNT];
    if (dot == NULL)
        return FAIL(why, EXIT_BAD_INPUT,
                    "the core or the resource is missing; write it like cost.keccak.lut");
    for (unsigned b = 0; b < BLOCK_COUNT; b++)
        blocks[b] = block_name(b);
    char name[32];
    snprintf(name, sizeof name, "%.*s", (int)(dot - rest), rest);
    unsigned block, r;
    return names_choose(name, "core", blocks, BLOCK_COUNT, &block, why) &&
           names_choose(dot + 1, "resource", resource_keys, RESOURCE_COUNT, &r, why) &&
           (value == NULL || number_read_real(value, 0, largest, &p->cost[block].of[r], why));
}

bool platform_set(platform *p, const char *key, const char *value, failure *why)
{
    return (key[0] == 'd' ? set_device : set_cost)(p, strchr(key, '.') + 1, value, why) ||
           FAIL_AT(why, "%.80s", key);
}
