#include "sim/cli/design_options.h"
#include "sim/cli/search_session.h"
#include "sim/cli/terminal.h"
#include "sim/lockstep/lockstep.h"
#include "sim/text/number.h"

static const char *const modes[] = {[COMPARE_STATE] = "state", [COMPARE_PORTS] = "ports"};

static void print_report(const search_session *s, const lockstep *l)
{
    if (l->mismatched) {
        mismatch_print(&l->mismatch, stdout);
        return;
    }
    session_print(s, &l->base);
    printf("No mismatch in %s signals over %s edges; ",
           numeral_grouped(comparison_signals(l->comparison)).text,
           numeral_grouped(l->instants).text);
    printf("%s step results equal the golden ones.\n", numeral_grouped(l->scoreboard.checked).text);
}

static json_t *report_json(const search_session *s, const lockstep *l, unsigned mode,
                           const failure *why)
{
    json_t *report = session_json(s, &l->base, why);
    json_object_set_new(report, "compared",
                        json_integer((json_int_t)comparison_values(l->comparison)));
    json_object_set_new(report, "lockstep",
                        json_pack("{ss sI sI sI}", "compare", modes[mode], "signals",
                                  (json_int_t)comparison_signals(l->comparison), "edges",
                                  (json_int_t)l->instants, "golden_checks",
                                  (json_int_t)l->scoreboard.checked));
    json_object_set_new(report, "mismatch",
                        l->mismatched ? mismatch_json(&l->mismatch) : json_null());
    return report;
}

static bool cosim(const arguments *args, failure *why)
{
    search_session s = {.engine_id = ENGINE_RTL};
    unsigned mode = COMPARE_STATE;
    if (!option_choice(args, "compare", modes, COUNT(modes), &mode, why) ||
        !session_prepare(&s, args, why))
        return false;
    lockstep *l = lockstep_create(&s.design, &s.options, mode, why);
    if (l == NULL)
        return false;

    session_search(&s, &l->base, why);
    s.ok &= lockstep_finish(l, why);
    if (option_given(args, "json"))
        print_json(report_json(&s, l, mode, why));
    else
        print_report(&s, l);
    engine_destroy(&l->base);
    return s.ok;
}

static const option_spec options[] = {
    {"compare", "WHAT", .help = "state (the default), or ports to leave out the inside of cores"},
    {0},
};

const command cosim_command = {
    .name = "cosim",
    .summary = "Run one search on the model and the RTL in lockstep",
    .description = "Runs a search on the C model and the Verilated RTL together. It compares them\n"
                   "after every clock edge, checks each step's results against the golden\n"
                   "functions, and stops at the first difference.",
    .examples = "lyra2sim cosim\n"
                "lyra2sim cosim --count 100 --compare ports\n",
    .groups = {design_options, search_options, hdl_options, options, json_options},
    .run = cosim,
};
