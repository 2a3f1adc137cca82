#include "sim/cli/design_options.h"

#include "sim/designs/design_file.h"

const option_spec design_options[] = {
    {"design", "NAME|FILE", .help = "lyra2rev2 (the default), lyra2rev3, or a design file"},
    {"set", "KEY=VALUE", .help = "Change one value, such as cores.lyra2=9", .repeats = true},
    {0},
};

const option_spec design_output_options[] = {
    {"html", "FILE", .help = "Also write the report as a page with charts"},
    {"parameters", NULL, .help = "Print only the parameters of hdl/miner/miner.sv"},
    {0},
};

bool settings_from_options(const arguments *args, settings *list, failure *why)
{
    const char *name = option_text(args, "design", NULL);
    if (name != NULL && !design_file_read(list, name, why))
        return false;
    unsigned cursor = 0;
    for (const char *assignment; (assignment = option_next(args, "set", &cursor)) != NULL;)
        if (!settings_add_assignment(list, assignment, "--set", why))
            return false;
    return true;
}

bool design_from_options(const arguments *args, design *d, platform *p, failure *why)
{
    settings list = {0};
    const bool ok = settings_from_options(args, &list, why) && design_resolve(d, p, &list, why);
    settings_free(&list);
    return ok;
}
