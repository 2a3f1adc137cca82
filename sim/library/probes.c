#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "sim/library/handle.h"

static void list_probe(const probe_scope *scope, const probe *p)
{
    probe_list *list = scope->context;
    if (list->count == list->capacity) {
        const size_t capacity = 2 * list->capacity + 256;
        listed_probe *items = reallocarray(list->items, capacity, sizeof *items);
        if (items == NULL) {
            list->incomplete = true;
            return;
        }
        list->items = items;
        list->capacity = capacity;
    }
    char *path;
    if (asprintf(&path, "%s.%s", scope->path, p->name) < 0)
        list->incomplete = true;
    else
        list->items[list->count++] =
            (listed_probe){path, p->width, p->count != 0 ? p->count : 1, p->value};
}

bool probe_list_fill(probe_list *list, engine *e, failure *why)
{
    e->probes(e, list_probe, list);
    return !list->incomplete || FAIL_NO_MEMORY(why);
}

void probe_list_free(probe_list *list)
{
    for (size_t i = 0; i < list->count; i++)
        free(list->items[i].path);
    free(list->items);
}

size_t lyra2sim_probe_count(const lyra2sim_miner *handle)
{
    return handle != NULL ? handle->probes.count : 0;
}

static bool find(const probe_list *list, const char *path, size_t *index, failure *why)
{
    for (size_t i = 0; i < list->count; i++) {
        if (strcmp(list->items[i].path, path) == 0) {
            *index = i;
            return true;
        }
    }
    return FAIL(why, EXIT_BAD_INPUT, "no probe '%.200s'; lyra2sim_probe_describe lists them", path);
}

lyra2sim_status lyra2sim_probe_find(const lyra2sim_miner *handle, const char *path, size_t *index)
{
    failure why;
    return status_of(GIVEN(handle, &why) && GIVEN(path, &why) && GIVEN(index, &why) &&
                         find(&handle->probes, path, index, &why),
                     &why);
}

static bool check_index(const char *what, size_t index, size_t count, failure *why)
{
    return index < count ||
           FAIL(why, EXIT_BAD_INPUT, "no %s %zu; give 0 to %zu", what, index, count - 1);
}

lyra2sim_status lyra2sim_probe_describe(const lyra2sim_miner *handle, size_t index,
                                        const char **path, size_t *bits, size_t *elements)
{
    failure why;
    if (!GIVEN(handle, &why) || !check_index("probe", index, handle->probes.count, &why))
        return status_of(false, &why);
    const listed_probe *p = &handle->probes.items[index];
    if (path != NULL)
        *path = p->path;
    if (bits != NULL)
        *bits = p->width;
    if (elements != NULL)
        *elements = p->elements;
    return LYRA2SIM_OK;
}

static bool copy_value(const listed_probe *p, size_t element, uint8_t *value, size_t size,
                       failure *why)
{
    const size_t bytes = (p->width + 7) / 8;
    if (!check_index("element", element, p->elements, why))
        return FAIL_AT(why, "%s", p->path);
    if (size < bytes)
        return FAIL(why, EXIT_BAD_INPUT, "%s: %u bits do not fit in %zu bytes; give %zu", p->path,
                    p->width, size, bytes);
    memset(value, 0, size);
    memcpy(value, p->value + element * probe_bytes(p->width), bytes);
    return true;
}

lyra2sim_status lyra2sim_probe_read(const lyra2sim_miner *handle, size_t index, size_t element,
                                    void *value, size_t size)
{
    failure why;
    return status_of(GIVEN(handle, &why) && GIVEN(value, &why) &&
                         check_index("probe", index, handle->probes.count, &why) &&
                         copy_value(&handle->probes.items[index], element, value, size, &why),
                     &why);
}
