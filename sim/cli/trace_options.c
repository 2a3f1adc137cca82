#include "sim/cli/trace_options.h"

#include "sim/text/number.h"
#include "sim/waves/dump_file.h"

static const uint64_t latest_ps = INT64_MAX;

const option_spec trace_options[] = {
    {"trace", "FILE", .help = "Dump waveforms as .vcd or .fst, with a .gtkw beside them"},
    {"trace-from", "WHEN", .help = "Start at a time such as 6us, at nonce=N, or at found"},
    {"trace-to", "TIME", .help = "Stop at this time, or after a length such as +250ns"},
    {"trace-scope", "GLOB", .help = "Dump these signals, such as 'lyra2.*.core[0]' or '*'",
     .repeats = true},
    {"trace-nets", "FILE", .help = "Have Verilator dump every net of the RTL"},
    {0},
};

static bool read_opening(const char *text, trace_window *w, failure *why)
{
    uint64_t nonce;
    if (strcasecmp(text, "found") == 0 || strcasecmp(text, "winner") == 0) {
        w->opening = OPEN_AT_WINNER;
    } else if (strncasecmp(text, "nonce=", 6) == 0 || strncasecmp(text, "nonce:", 6) == 0) {
        if (!number_read(text + 6, 0, UINT32_MAX, &nonce, why))
            return false;
        w->opening = OPEN_AT_NONCE;
        w->nonce = (uint32_t)nonce;
    } else if (!number_read_ps(text, 0, latest_ps, &w->from_ps, why)) {
        return FAIL(why, EXIT_BAD_INPUT, "%s (or give nonce=N, or found)", why->message);
    }
    return true;
}

static bool read_window(const arguments *args, trace_window *w, failure *why)
{
    const char *from = option_text(args, "trace-from", "0");
    const char *to = option_text(args, "trace-to", NULL);
    *w = WHOLE_RUN;
    if (!read_opening(from, w, why))
        return FAIL_AT(why, "--trace-from");
    if (to != NULL && !number_read_ps(to + (*to == '+'), 0, latest_ps,
                                      *to == '+' ? &w->length_ps : &w->to_ps, why))
        return FAIL_AT(why, "--trace-to");
    return w->from_ps <= w->to_ps ||
           FAIL(why, EXIT_BAD_INPUT, "--trace-to: %s is before --trace-from %s; swap them", to,
                from);
}

bool trace_from_options(const arguments *args, trace_request *request, failure *why)
{
    const char *path = option_text(args, "trace", NULL);
    const char *nets = option_text(args, "trace-nets", NULL);
    *request = (trace_request){.path = path, .nets_path = nets};
    unsigned cursor = 0;
    for (const char *scope; (scope = option_next(args, "trace-scope", &cursor)) != NULL;)
        word_list_add(&request->scopes, "%s", scope);
    request->with_defaults = request->scopes.count == 0;

    const bool windowed = option_given(args, "trace-from") || option_given(args, "trace-to");
    if (path == NULL && (request->scopes.count != 0 || (windowed && nets == NULL)))
        return FAIL(why, EXIT_BAD_INPUT, "there is no file to dump into; add --trace FILE.vcd");
    if (path != NULL && nets != NULL && strcmp(path, nets) == 0)
        return FAIL(why, EXIT_BAD_INPUT, "--trace and --trace-nets name one file; use two");
    return read_window(args, &request->window, why) &&
           (path == NULL || dump_file_check(path, why) || FAIL_AT(why, "--trace")) &&
           (nets == NULL || dump_file_check(nets, why) || FAIL_AT(why, "--trace-nets"));
}
