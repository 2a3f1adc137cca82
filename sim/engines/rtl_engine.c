#include "sim/engines/rtl_engine.h"

#include <stdlib.h>

#include "sim/rtl/recipes.h"

enum { MAX_LINKS = 64 };

typedef struct {
    void *to;
    const void *from;
    size_t size;
} signal_link;

typedef struct {
    signal_link links[MAX_LINKS];
    unsigned count;
} link_list;

typedef struct {
    engine base;
    verilated rtl;
    bool has_view;
    link_list inputs;            /* to the RTL */
    link_list view[CLOCK_COUNT]; /* from it */
} rtl_engine;

static void copy_links(const link_list *list)
{
    for (const signal_link *l = list->links; l < list->links + list->count; l++) {
        if (l->size == 1)
            memcpy(l->to, l->from, 1);
        else
            memcpy(l->to, l->from, l->size);
    }
}

static unsigned tick(engine *base)
{
    rtl_engine *e = (rtl_engine *)base;
    miner *m = base->miner;
    const unsigned rising = clocks_step(&m->clocks);
    if (rising & clock_bit(CLOCK_BUS))
        copy_links(&e->inputs);
    base->halted = !verilated_edge(&e->rtl, rising, &base->why);
    if (!e->has_view)
        return rising;

    for (clock_id c = 0; c < CLOCK_COUNT; c++)
        if (rising & clock_bit(c))
            copy_links(&e->view[c]);
    for (unsigned i = 0; i < m->step_count; i++)
        if (rising & m->steps[i].clock_bit)
            meter_step(&m->meter, i, &m->steps[i]);
    if (rising & clock_bit(CLOCK_BUS))
        meter_bus(&m->meter, &m->control);
    return rising;
}

static bool lies_in(const void *field, const void *object, size_t size)
{
    return (uintptr_t)field - (uintptr_t)object < size;
}

/* Where the view keeps a signal, if anything outside the engine reads it. */
static const void *place_in_view(miner *m, const void *field)
{
    const controller *c = &m->control;
    bool wanted = lies_in(field, &m->axi.pins, sizeof m->axi.pins) ||
                  field == &c->registers.start || field == &c->input_fsm.clear ||
                  field == &c->comparator.valid || field == &c->output_fsm.state;
    for (unsigned i = 0; i < design_fifos(&m->design); i++)
        wanted |= field == &miner_fifo(m, i)->wr.level;
    for (unsigned i = 0; i < m->step_count; i++) {
        const scheduler *s = &m->steps[i].scheduler;
        wanted |= field == &s->issue || field == &s->turn || field == &s->in_flight;
        if (field == &m->steps[i].cores->in_ready)
            return &m->steps[i].first_ready;
    }
    return wanted ? field : NULL;
}

static void link_signal(const probe_scope *scope, const probe *p)
{
    rtl_engine *e = scope->context;
    miner *m = e->base.miner;
    const bool input = miner_is_input(m, p->value);
    void *field = (void *)(input ? p->value : place_in_view(m, p->value));
    if (field == NULL || e->base.halted)
        return;

    void *signal = verilated_signal(&e->rtl, input ? "" : scope->path, p, &e->base.why);
    link_list *list = input ? &e->inputs : &e->view[scope->clock];
    list->links[list->count++] =
        (signal_link){input ? signal : field, input ? field : signal, probe_bytes(p->width)};
    e->base.halted = signal == NULL;
}

static bool attach(rtl_engine *e, failure *why)
{
    for (clock_id c = 0; c < CLOCK_COUNT; c++) {
        const file_path name = path_of("clk_%s_i", clock_names[c]);
        e->rtl.clocks[c] = verilated_signal(&e->rtl, "", &(probe)PROBE(name.text, 1, NULL), why);
        if (e->rtl.clocks[c] == NULL)
            return false;
    }
    miner_probes(e->base.miner, link_signal, e);
    return engine_ok(&e->base, why);
}

typedef struct {
    const verilated *rtl;
    const miner *view;
    const char *root;
    probe_visitor *visit;
    void *context;
} relay;

/* Inputs are shown as the host drives them. Signals that the RTL lacks are left out. */
static void relay_probe(const probe_scope *scope, const probe *p)
{
    const relay *r = scope->context;
    failure ignored;
    probe theirs = *p;
    if (r->rtl != NULL && !miner_is_input(r->view, p->value)) {
        theirs.value = verilated_signal(r->rtl, scope->path, p, &ignored);
        theirs.written = NULL;
        theirs.valid = NULL;
    }
    probe_scope root = *scope;
    root.visit = r->visit;
    root.context = r->context;
    snprintf(root.path, sizeof root.path, "%s", r->root);
    const probe_scope outer = probe_child(&root, scope->path, scope->module);
    probe_declare(&outer, &theirs, 1);
}

void probes_under(const char *root, const miner *m, const verilated *rtl, probe_visitor *visit,
                  void *context)
{
    relay r = {rtl, m, root, visit, context};
    miner_probes(m, relay_probe, &r);
}

static void probes(engine *e, probe_visitor *visit, void *context)
{
    probes_under("", e->miner, &((rtl_engine *)e)->rtl, visit, context);
}

static verilated *hardware(engine *base)
{
    rtl_engine *e = (rtl_engine *)base;
    copy_links(&e->inputs);
    return &e->rtl;
}

static void destroy(engine *e)
{
    verilated_close(&((rtl_engine *)e)->rtl);
    miner_destroy(e->miner);
    free(e);
}

engine *rtl_engine_create(const design *d, const engine_options *options, failure *why)
{
    rtl_engine *e = calloc(1, sizeof *e);
    if (e == NULL) {
        (void)FAIL_NO_MEMORY(why);
        return NULL;
    }
    e->base = (engine){engine_names[ENGINE_RTL],
                       miner_create(d),
                       .tick = tick,
                       engine_advance_by_ticks,
                       probes,
                       destroy,
                       hardware};
    e->has_view = true;

    rtl_recipe recipe = {.all_nets = options->all_nets,
                         .notice = options->notice,
                         .power_up = options->power_up,
                         .noise_seed = options->noise_seed};
    if (options->coverage)
        word_list_add_all(&recipe.flags, (const char *[]){"--coverage-line", "--coverage-toggle"},
                          2);
    const bool ok = (e->base.miner != NULL || FAIL_NO_MEMORY(why)) &&
                    miner_recipe(&recipe, e->base.miner, options->hdl, why) &&
                    verilated_open(&e->rtl, &recipe, why) && attach(e, why);
    rtl_recipe_free(&recipe);
    if (!ok)
        destroy(&e->base);
    return ok ? &e->base : NULL;
}

void rtl_engine_drop_view(engine *e)
{
    ((rtl_engine *)e)->has_view = false;
}
