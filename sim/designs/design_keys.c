#include "sim/designs/design_keys.h"

#include <string.h>

#include "models/fabric/scheduler.h"
#include "sim/text/names.h"
#include "sim/text/number.h"

enum { KEY_SIZE = 32, MAX_KEYS = 2 + FREE_CLOCKS + MAX_STEPS + MAX_FIFOS };

typedef enum { MINER, CLOCKS, CORES, FIFOS, SECTION_COUNT } section_id;

static const char *const section_names[SECTION_COUNT] = {"miner", "clocks", "cores", "fifos"};
static const char *const miner_keys[] = {"algorithm", "lyra2_core"};
static const char *const lyra2_cores[] = {"pipelined", "iterative"};

static unsigned key_names(const design *d, section_id section, const char *names[MAX_FIFOS])
{
    const unsigned counts[] = {COUNT(miner_keys), FREE_CLOCKS, design_steps(d), design_fifos(d)};
    for (unsigned i = 0; i < counts[section]; i++)
        names[i] = section == MINER    ? miner_keys[i]
                   : section == CLOCKS ? clock_names[i]
                   : section == CORES  ? design_step_name(d, i)
                                       : design_fifo_name(d, i);
    return counts[section];
}

static bool find_key(const design *d, const char *key, section_id *section, unsigned *index)
{
    for (*section = 0; *section < SECTION_COUNT; ++*section) {
        const size_t length = strlen(section_names[*section]);
        if (strncmp(key, section_names[*section], length) != 0 || key[length] != '.')
            continue;
        const char *names[MAX_FIFOS];
        const unsigned count = key_names(d, *section, names);
        for (*index = 0; *index < count; ++*index)
            if (strcmp(key + length + 1, names[*index]) == 0)
                return true;
        break;
    }
    return false;
}

static bool belongs_to_a_chain(const char *key)
{
    section_id section;
    unsigned index;
    for (algorithm_id algorithm = 0; algorithm < ALGORITHM_COUNT; algorithm++) {
        const design other = design_built_in(algorithm);
        if (find_key(&other, key, &section, &index))
            return true;
    }
    return false;
}

static bool suggest_key(const design *d, const char *key, failure *why)
{
    char text[MAX_KEYS][KEY_SIZE];
    const char *keys[MAX_KEYS], *names[MAX_FIFOS];
    unsigned total = 0;
    for (section_id section = 0; section < SECTION_COUNT; section++) {
        for (unsigned i = 0, count = key_names(d, section, names); i < count; i++, total++) {
            snprintf(text[total], KEY_SIZE, "%s.%s", section_names[section], names[i]);
            keys[total] = text[total];
        }
    }
    const char *nearest = names_nearest(key, keys, total);
    if (nearest != NULL)
        failure_set(why, EXIT_BAD_INPUT, "unknown key '%s'; did you mean '%s'?", key, nearest);
    return nearest != NULL;
}

static bool refuse_key(const design *d, const char *key, section_id section, failure *why)
{
    const bool other_chain = belongs_to_a_chain(key);
    if (!other_chain && suggest_key(d, key, why))
        return false;

    char list[FAILURE_MESSAGE_SIZE / 4];
    if (section == SECTION_COUNT)
        return FAIL(why, EXIT_BAD_INPUT, "unknown key '%.80s'; write section.key, in section %s",
                    key, names_list(list, sizeof list, section_names, SECTION_COUNT));
    const char *names[MAX_FIFOS];
    names_list(list, sizeof list, names, key_names(d, section, names));
    if (other_chain)
        return FAIL(why, EXIT_BAD_INPUT, "%s has no step for '%s'; [%s] takes %s",
                    design_chain(d)->name, key, section_names[section], list);
    return FAIL(why, EXIT_BAD_INPUT, "unknown key '%.80s'; [%s] takes %s", key,
                section_names[section], list);
}

static bool read_count(const char *value, uint32_t min, uint32_t max, uint32_t *count, failure *why)
{
    uint64_t number;
    if (!number_read(value, min, max, &number, why))
        return false;
    *count = (uint32_t)number;
    return true;
}

static bool read_depth(const char *value, uint32_t *depth, failure *why)
{
    if (!read_count(value, MIN_FIFO_DEPTH, FIFO_MAX_DEPTH, depth, why))
        return false;
    const uint32_t below = 1U << (31 - __builtin_clz(*depth));
    return *depth == below || FAIL(why, EXIT_BAD_INPUT, "%u is not a power of two; use %u or %u",
                                   *depth, below, 2 * below);
}

static bool read_lyra2_core(const char *value, bool *iterative, failure *why)
{
    unsigned index;
    if (!names_choose(value, "core", lyra2_cores, COUNT(lyra2_cores), &index, why))
        return false;
    *iterative = index != 0;
    return true;
}

bool design_check_key(const design *d, bool any_chain, const char *key, failure *why)
{
    section_id section;
    unsigned i;
    if (platform_owns(key))
        return platform_set(NULL, key, NULL, why);
    return find_key(d, key, &section, &i) || (any_chain && belongs_to_a_chain(key)) ||
           refuse_key(d, key, section, why);
}

static bool design_set(design *d, const char *key, const char *value, failure *why)
{
    section_id section;
    unsigned i;
    if (!find_key(d, key, &section, &i))
        return refuse_key(d, key, section, why);
    const bool ok = section == CLOCKS  ? number_read_khz(value, MIN_KHZ, MAX_KHZ, &d->khz[i], why)
                    : section == CORES ? read_count(value, 1, MAX_CORES, &d->cores[i], why)
                    : section == FIFOS ? read_depth(value, &d->depths[i], why)
                                       : i == 0 || read_lyra2_core(value, &d->lyra2_iterative, why);
    return ok || FAIL_AT(why, "%s", key);
}

static bool check_depths(const design *d, const settings *list, failure *why)
{
    for (unsigned i = 0; i < design_fifos(d); i++) {
        const uint32_t min = design_min_depth(d, i);
        if (d->depths[i] >= min)
            continue;
        char key[KEY_SIZE];
        snprintf(key, sizeof key, "fifos.%s", design_fifo_name(d, i));
        failure_set(why, EXIT_BAD_INPUT,
                    "%s: %u cannot hold Lyra2's batch, so nothing would ever move; use %u or more",
                    key, d->depths[i], min);
        const setting *source = settings_find(list, key);
        return source != NULL && FAIL_AT(why, "%s", source->place);
    }
    return true;
}

bool design_resolve_unchecked(design *d, platform *p, const settings *list, failure *why)
{
    const char *algorithms[ALGORITHM_COUNT];
    for (unsigned i = 0; i < ALGORITHM_COUNT; i++)
        algorithms[i] = chains[i].name;

    unsigned algorithm = LYRA2REV2;
    for (size_t i = 0; i < list->count; i++) {
        const setting *s = &list->items[i];
        if (strcmp(s->key, "miner.algorithm") == 0 &&
            !names_choose(s->value, "algorithm", algorithms, ALGORITHM_COUNT, &algorithm, why))
            return FAIL_AT(why, "%s", s->place);
    }

    platform unwanted;
    p = p != NULL ? p : &unwanted;
    *p = platform_built_in();
    *d = design_built_in(algorithm);
    for (size_t i = 0; i < list->count; i++) {
        const setting *s = &list->items[i];
        if (platform_owns(s->key) ? !platform_set(p, s->key, s->value, why)
                                  : !design_set(d, s->key, s->value, why))
            return FAIL_AT(why, "%s", s->place);
    }
    return true;
}

bool design_resolve(design *d, platform *p, const settings *list, failure *why)
{
    return design_resolve_unchecked(d, p, list, why) && check_depths(d, list, why);
}

static json_t *value_json(const design *d, section_id section, unsigned i)
{
    switch (section) {
    case CLOCKS:
        return d->khz[i] % 1000 ? json_real(d->khz[i] / 1e3) : json_integer(d->khz[i] / 1000);
    case CORES:
        return json_integer(d->cores[i]);
    case FIFOS:
        return json_integer(d->depths[i]);
    default:
        return json_string(i == 0 ? design_chain(d)->name : lyra2_cores[d->lyra2_iterative]);
    }
}

json_t *design_json(const design *d)
{
    json_t *sections = json_object();
    for (section_id section = 0; section < SECTION_COUNT; section++) {
        const char *names[MAX_FIFOS];
        json_t *values = json_object();
        for (unsigned i = 0, count = key_names(d, section, names); i < count; i++)
            json_object_set_new(values, names[i], value_json(d, section, i));
        json_object_set_new(sections, section_names[section], values);
    }
    return sections;
}
