#include "sim/cli/command.h"

#include "models/golden/words.h"
#include "tests/support/suite.h"
#include "tests/support/tool.h"

static char seen[256];

/* Writes down everything that it is given. */
static bool note_arguments(const arguments *args, failure *why)
{
    static const char *const sizes[] = {"small", "large"};
    uint64_t count = 7;
    unsigned size = 0, cursor = 0;
    if (!option_number(args, "count", 1, 99, &count, why) ||
        !option_choice(args, "size", sizes, COUNT(sizes), &size, why))
        return false;
    FILE *out = fmemopen(seen, sizeof seen, "w");
    fprintf(out, "%u %s%s", (unsigned)count, sizes[size],
            option_given(args, "quiet") ? " quiet" : "");
    for (const char *value; (value = option_next(args, "set", &cursor)) != NULL;)
        fprintf(out, " set:%s", value);
    for (unsigned i = 0; i < args->operand_count; i++)
        fprintf(out, " operand:%s", args->operands[i]);
    return fclose(out) == 0;
}

static const option_spec first_group[] = {
    {"count", "N", "How many", .letter = 'n'},
    {"quiet", NULL, .help = "Say less"},
    {0},
};

static const option_spec second_group[] = {
    {"size", "NAME", .help = "small or large"},
    {"set", "KEY", "Any number of these", .repeats = true},
    {0},
};

static const command sample = {
    .name = "try",
    .operands = "[FILE]...",
    .description = "Tries things.",
    .examples = "lyra2sim try a\nlyra2sim try b\n",
    .groups = {first_group, second_group},
    .run = note_arguments,
};

/* What the command saw, or the message. */
static const char *run_line(const command *c, const char *line)
{
    static failure why;
    char text[128], *rest = text, *words[16] = {0};
    snprintf(text, sizeof text, "try %s", line);
    int count = 0;
    while (rest != NULL && *rest != '\0')
        words[count++] = strsep(&rest, " ");
    return command_run(c, count, words, &why) ? seen : why.message;
}

static const struct {
    const char *line, *result;
} cases[] = {
    {"", "7 small"},
    {"--count 3 --size=LARGE --quiet", "3 large quiet"},
    {"-n3", "3 small"},
    {"--cou 3", "3 small"},
    {"--quiet --quiet", "7 small quiet"},
    {"a --set x b --set=y", "7 small set:x set:y operand:a operand:b"},
    {"- -- --quiet", "7 small operand:- operand:--quiet"},
    {"--count 1 -n 2", "--count is given twice; keep one"},
    {"--count", "--count needs a value; write --count N"},
    {"--quiet=1", "--quiet takes no value; write it alone"},
    {"--conut=secret", "unknown option '--conut'; did you mean '--count'?"},
    {"--frequency", "unknown option '--frequency'; see 'lyra2sim try --help'"},
    {"-z", "unknown option '-z'; see 'lyra2sim try --help'"},
    {"--count 100", "--count: '100' is out of range; give 1 to 99"},
    {"--size enormous", "--size: unknown value 'enormous'; use small or large"},
};

START_TEST(a_command_line_is_understood_or_refused)
{
    ck_assert_str_eq(run_line(&sample, cases[_i].line), cases[_i].result);
}

START_TEST(an_operand_is_refused_by_a_command_that_takes_none)
{
    command plain = sample;
    plain.operands = NULL;
    ck_assert_contains(run_line(&plain, "--quiet stray"), "unexpected argument 'stray'");
}

START_TEST(help_shows_usage_every_option_and_the_examples)
{
    char text[1024];
    FILE *out = fmemopen(text, sizeof text, "w");
    command_help(&sample, out);
    fclose(out);
    ck_assert_str_eq(text, "Usage: lyra2sim try [OPTION]... [FILE]...\n\nTries things.\n\n"
                           "  -n, --count N  How many\n"
                           "  --quiet        Say less\n"
                           "  --size NAME    small or large\n"
                           "  --set KEY      Any number of these\n"
                           "  -h, --help     Show this help\n\n"
                           "Examples:\n  lyra2sim try a\n  lyra2sim try b\n");
}

const char *add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_command_line_is_understood_or_refused, 0, COUNT(cases));
    tcase_add_test(tests, an_operand_is_refused_by_a_command_that_takes_none);
    tcase_add_test(tests, help_shows_usage_every_option_and_the_examples);
    return "command lines";
}
