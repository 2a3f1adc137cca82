#include "sim/engines/core_rig.h"

#include <stdlib.h>

#include "sim/rtl/recipes.h"

static bool has_rtl(const core_rig *rig)
{
    return rig->rtl.instance != NULL;
}

static void *port(const core_rig *rig, const char *name, unsigned width, bool *ok, failure *why)
{
    void *value = verilated_signal(&rig->rtl, "", &(probe)PROBE(name, width, NULL), why);
    *ok &= value != NULL;
    return value;
}

static bool open_rtl(core_rig *rig, const engine_options *options, failure *why)
{
    const core_class *kind = rig->kind;
    rtl_recipe recipe = {.notice = options->notice};
    bool ok = core_recipe(&recipe, kind, rig->model, options->hdl, why) &&
              verilated_open(&rig->rtl, &recipe, why);
    rtl_recipe_free(&recipe);
    if (!ok)
        return false;

    rig->rtl.clocks[kind->clock] = port(rig, "clk_i", 1, &ok, why);
    if (kind->middle_edge != NULL)
        rig->rtl.clocks[CLOCK_LYRA2_RAM] = port(rig, "clk2x_i", 1, &ok, why);
    rig->rst = port(rig, "rst_i", 1, &ok, why);
    rig->in_valid = port(rig, "in_valid_i", 1, &ok, why);
    rig->in_ready = port(rig, "in_ready_o", 1, &ok, why);
    rig->in_data = port(rig, "in_data_i", 8 * hash_functions[kind->function].input_bytes, &ok, why);
    rig->out_valid = port(rig, "out_valid_o", 1, &ok, why);
    rig->out_data = port(rig, "out_data_o", 8 * HASH_BYTES, &ok, why);
    return ok;
}

bool core_rig_open(core_rig *rig, const core_class *kind, engine_id id,
                   const engine_options *options, failure *why)
{
    core_ports *model = cores_create(kind, 1);
    *rig = (core_rig){.kind = kind, .model = model};
    if (model == NULL)
        return FAIL_NO_MEMORY(why);
    rig->rst = &rig->model_rst;
    rig->in_valid = &model->in_valid;
    rig->in_ready = &model->in_ready;
    rig->in_data = rig->model_in_data;
    rig->out_valid = &model->out_valid;
    rig->out_data = model->out_data;
    if (id == ENGINE_RTL && !open_rtl(rig, options, why))
        return false;

    core_transfer ignored;
    *rig->rst = true;
    const bool ok = core_rig_cycle(rig, NULL, &ignored, why);
    *rig->rst = false;
    return ok;
}

void core_rig_close(core_rig *rig)
{
    verilated_close(&rig->rtl);
    free(rig->model);
}

bool core_rig_cycle(core_rig *rig, const uint8_t *input, core_transfer *transfer, failure *why)
{
    const core_class *kind = rig->kind;
    const unsigned fast = clock_bit(core_fastest_clock(kind));
    *rig->in_valid = input != NULL;
    if (input != NULL)
        memcpy(rig->in_data, input, hash_functions[kind->function].input_bytes);

    if (kind->middle_edge != NULL && !has_rtl(rig))
        kind->middle_edge(rig->model, 1);
    else if (kind->middle_edge != NULL && !verilated_edge(&rig->rtl, fast, why))
        return false;

    transfer->taken = *rig->in_valid && *rig->in_ready;
    transfer->done = *rig->out_valid;
    memcpy(transfer->result, rig->out_data, HASH_BYTES);
    if (has_rtl(rig))
        return verilated_edge(&rig->rtl, fast | clock_bit(kind->clock), why);
    kind->edge(rig->model, 1, *rig->rst, rig->in_data);
    return true;
}

typedef struct {
    const core_rig *rig;
    file_path wanted;
    const uint8_t *value;
} lookup;

static void match(const probe_scope *scope, const probe *p)
{
    lookup *l = scope->context;
    failure ignored;
    if (strcmp(path_of("%s.%s", scope->path, p->name).text, l->wanted.text) == 0)
        l->value =
            has_rtl(l->rig) ? verilated_signal(&l->rig->rtl, scope->path, p, &ignored) : p->value;
}

const uint8_t *core_rig_signal(const core_rig *rig, const char *path)
{
    lookup l = {rig, path_of("%s.%s", rig->kind->module, path), NULL};
    const probe_scope outside = {.visit = match, .context = &l};
    core_probes(rig->kind, rig->model, rig->rst, rig->in_data, &outside, rig->kind->module);
    return l.value;
}
