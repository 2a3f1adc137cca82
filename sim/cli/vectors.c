#include "sim/cli/terminal.h"
#include "sim/designs/algorithm.h"
#include "sim/system/files.h"
#include "sim/text/hex.h"
#include "sim/verify/test_vectors.h"

static bool write_list(const vector_list *list, const char *path, failure *why)
{
    FILE *out = output_open(path, why);
    char hex[HEX_SIZE(HEADER_BYTES)];
    for (size_t i = 0; out != NULL && i < list->count; i++)
        fprintf(out, "%s\n", hex_of_number(hex, vector_at(list, i), list->size));
    return out != NULL && output_close(out, path, why);
}

static bool vectors(const arguments *args, failure *why)
{
    const char *algo = option_text(args, "algo", NULL), *folder = option_text(args, "out", "");
    uint64_t count = 0, seed = 1;
    chain algorithm;
    if (!option_number(args, "count", 1, MAX_VECTORS, &count, why) ||
        !option_number(args, "seed", 0, UINT64_MAX, &seed, why))
        return false;
    if (algo == NULL || count == 0 || *folder == '\0')
        return FAIL(why, EXIT_BAD_INPUT, "%s is missing; give --algo NAME --count N --out DIR",
                    algo == NULL ? "--algo"
                    : count == 0 ? "--count"
                                 : "--out");
    if (!algorithm_choose(algo, &algorithm, why))
        return FAIL_AT(why, "--algo");

    const file_path in = path_of("%s/%s_in.txt", folder, algorithm.name);
    const file_path out = path_of("%s/%s_out.txt", folder, algorithm.name);
    test_vectors v = {0};
    const bool ok = folder_make(folder, false, why) && output_check(in.text, why) &&
                    test_vectors_make(&v, &algorithm, count, seed, why) &&
                    write_list(&v.in, in.text, why) && write_list(&v.out, out.text, why);
    test_vectors_free(&v);
    if (ok && option_given(args, "json"))
        print_json(json_pack("{sI so? so?}", "count", (json_int_t)count, "in", json_string(in.text),
                             "out", json_string(out.text)));
    else if (ok)
        printf("%s\n%s\n", in.text, out.text);
    return ok;
}

static const option_spec options[] = {
    {"algo", "NAME", .help = "A chain, or one function"},
    {"count", "N", .help = "How many: corner cases first, then random inputs"},
    {"seed", "S", .help = "For the random ones (default: 1)"},
    {"out", "DIR", .help = "Where NAME_in.txt and NAME_out.txt go"},
    {0},
};

const command vectors_command = {
    .name = "vectors",
    .summary = "Write test vectors for $readmemh",
    .description = "Writes inputs and their golden results, one hex number on each line, so that\n"
                   "byte 0 is bits 7:0 and comes last.",
    .examples = "lyra2sim vectors --algo lyra2 --count 100 --out vectors\n",
    .groups = {options, json_options},
    .run = vectors,
};
