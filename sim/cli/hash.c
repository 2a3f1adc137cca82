#include <stdlib.h>
#include <string.h>

#include "sim/cli/terminal.h"
#include "sim/designs/algorithm.h"
#include "sim/text/hex.h"

typedef struct {
    chain algorithm;
    bool steps, reverse;
    json_t *results; /* NULL for plain text */
} hasher;

static bool hash_one(const hasher *h, const char *text, failure *why)
{
    uint8_t data[HEADER_BYTES];
    if (!hex_read_bytes(text, data, algorithm_input_bytes(&h->algorithm), why))
        return false;

    char hex[HEX_SIZE(HASH_BYTES)];
    json_t *steps = h->results != NULL && h->steps ? json_array() : NULL;
    for (unsigned i = 0; i < h->algorithm.step_count; i++) {
        const chain_link *step = &h->algorithm.steps[i];
        hash_functions[step->function].golden(data, data);
        (h->reverse ? hex_of_number : hex_of_bytes)(hex, data, HASH_BYTES);
        if (steps != NULL)
            json_array_append_new(steps, json_pack("{ss ss}", "name", step->name, "digest", hex));
        else if (h->steps)
            printf("%-10s %s\n", step->name, hex);
    }

    if (h->results != NULL)
        json_array_append_new(h->results, json_pack("{ss so*}", "digest", hex, "steps", steps));
    else if (!h->steps)
        puts(hex);
    return true;
}

static bool hash_lines(const hasher *h, failure *why)
{
    char *line = NULL;
    size_t size = 0;
    bool ok = true;
    for (unsigned number = 1; ok && getline(&line, &size, stdin) >= 0; number++)
        if (line[strspn(line, " \t\r\n")] != '\0')
            ok = hash_one(h, line, why) || FAIL_AT(why, "standard input:%u", number);
    free(line);
    return ok;
}

static bool hash(const arguments *args, failure *why)
{
    hasher h = {.steps = option_given(args, "steps"), .reverse = option_given(args, "reverse")};
    if (!algorithm_choose(option_text(args, "algo", "lyra2rev2"), &h.algorithm, why))
        return FAIL_AT(why, "--algo");
    h.results = option_given(args, "json") ? json_array() : NULL;

    bool ok = args->operand_count != 0 || hash_lines(&h, why);
    for (unsigned i = 0; ok && i < args->operand_count; i++)
        ok = hash_one(&h, args->operands[i], why) || FAIL_AT(why, "input %u", i + 1);
    if (ok && h.results != NULL)
        print_json(json_pack("{ss sO}", "algorithm", h.algorithm.name, "hashes", h.results));
    json_decref(h.results);
    return ok;
}

static const option_spec options[] = {
    {"algo", "NAME", .help = "lyra2rev2 (the default), lyra2rev3, or one function"},
    {"steps", NULL, .help = "Print the digest after each step of the chain"},
    {"reverse", NULL, .help = "Print digests as numbers, as block explorers do"},
    {0},
};

const command hash_command = {
    .name = "hash",
    .operands = "[HEX]...",
    .summary = "Print golden digests",
    .description = "Prints the golden digest of each HEX, or of each line of standard input.\n"
                   "The chains and blake take 80 bytes. keccak, cubehash, lyra2, lyra2mod, skein\n"
                   "and bmw take 32.",
    .examples = "lyra2sim hash --algo lyra2 $(printf %064d 0)\n"
                "lyra2sim hash --steps $(printf %0160d 0)\n",
    .groups = {options, json_options},
    .run = hash,
};
