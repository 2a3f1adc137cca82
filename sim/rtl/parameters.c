#include "sim/rtl/parameters.h"

#include <ctype.h>

static rtl_parameter named(const char *name, const char *suffix, uint32_t value)
{
    rtl_parameter parameter = {.value = value};
    snprintf(parameter.name, sizeof parameter.name, "%c%s%s", toupper(name[0]), name + 1, suffix);
    return parameter;
}

unsigned rtl_parameters(const design *d, rtl_parameter parameters[MAX_RTL_PARAMETERS])
{
    unsigned count = 0;
    parameters[count++] = (rtl_parameter){"Algorithm", d->algorithm};
    parameters[count++] = (rtl_parameter){"Lyra2Iterative", d->lyra2_iterative};
    for (unsigned i = 0; i < design_steps(d); i++)
        parameters[count++] = named(design_step_name(d, i), "Cores", d->cores[i]);
    for (unsigned i = 0; i < design_fifos(d); i++)
        parameters[count++] = named(design_fifo_name(d, i), "Depth", d->depths[i]);
    return count;
}

void rtl_parameters_print(const design *d, bool as_json, FILE *out)
{
    rtl_parameter all[MAX_RTL_PARAMETERS];
    for (unsigned i = 0, count = rtl_parameters(d, all); i < count; i++) {
        if (as_json)
            fprintf(out, "%s\"%s\": %u%s", i == 0 ? "{" : ", ", all[i].name, all[i].value,
                    i + 1 == count ? "}\n" : "");
        else
            fprintf(out, "%s=%u\n", all[i].name, all[i].value);
    }
}
