/* The paper's figures, as each engine measures them. */
#include "models/golden/words.h"
#include "tests/support/designs.h"
#include "tests/support/suite.h"
#include "tests/support/tool.h"

static const struct {
    const char *options;
    double nonce, mhash, cycles[7];
} designs[] = {
    {"", 0xbdbc6fc2, 31.25, {2, 24, 192, 68, 9, 192, 2}},
    {"--set cores.cubehash1=23", 0xbdbc6fc2, 29.95, {2, 24, 192, 68, 9, 192, 2}},
    {"--set cores.lyra2=9", 0xbdbc6fc2, 29.78, {2, 24, 192, 68, 9, 192, 2}},
    {"--set cores.keccak=1", 0xbdbc6fc2, 15.625, {2, 24, 192, 68, 9, 192, 2}},
    {ITERATIVE, 0xbdbc6fc2, 31.25, {2, 24, 192, 68, 9, 192, 2}},
    {"--design lyra2rev3", 0xd80a5602, 29.78, {2, 68, 192, 68, 2}},
    {SMALL_V3 ITERATIVE, 0xd80a5602, 3.31, {2, 68, 192, 68, 2}},
};

START_TEST(every_engine_finds_the_block_with_the_same_report)
{
    json_t *fast = shell_json(EXIT_DONE, "lyra2sim run --json %s", designs[_i].options);
    ck_assert_str_eq(text_at(fast, "result"), "found");
    ck_assert_double_eq(number_at(fast, "nonce"), designs[_i].nonce);
    ck_assert_double_eq_tol(number_at(fast, "throughput_mhash"), designs[_i].mhash, 0.005);
    for (size_t i = 0; i < json_array_size(json_at(fast, "steps")); i++)
        ck_assert_double_eq(number_at(json_array_get(json_at(fast, "steps"), i), "cycles_per_hash"),
                            designs[_i].cycles[i]);
    json_object_del(fast, "host");

    const char *const commands[] = {"run --threads 1 --isa portable", "run --engine model",
                                    "run --engine rtl", "cosim", "cosim --compare ports"};
    for (size_t i = 0; i < COUNT(commands); i++) {
        json_t *other =
            shell_json(EXIT_DONE, "lyra2sim %s --json %s", commands[i], designs[_i].options);
        if (commands[i][0] == 'c') {
            ck_assert(json_is_null(json_at(other, "mismatch")));
            ck_assert_double_gt(number_at(other, "compared"), 1e6);
        }
        for (void *k = json_object_iter(fast); k != NULL; k = json_object_iter_next(fast, k))
            ck_assert_msg(
                json_equal(json_object_iter_value(k), json_at(other, json_object_iter_key(k))),
                "%s has another %s", commands[i], json_object_iter_key(k));
        json_decref(other);
    }
    json_decref(fast);
}

START_TEST(cosim_shows_the_block_and_the_throughput)
{
    const outputs run = shell("lyra2sim cosim");
    ck_assert_int_eq(run.status, EXIT_DONE);
    ck_assert_contains(run.out, "nonce 0xbdbc6fc2");
    ck_assert_contains(run.out, "00000000000003061e02b6031e7ab6bee17c70ab4b6ad18cdc347be6e8029911");
    ck_assert_contains(run.out, "31.25 MHash/s");
    ck_assert_contains(run.out, "No mismatch");
}

START_TEST(lyra2_is_observed_to_take_68_rounds)
{
    const bool iterative = _i & 2;
    json_t *s = shell_json(EXIT_DONE, "lyra2sim schedule --json --engine %s %s %s",
                           _i & 1 ? "rtl" : "model", iterative ? ITERATIVE : "",
                           _i & 4 ? "--design lyra2rev3" : "");
    ck_assert_double_eq(number_at(s, "cycles_per_hash"), 68);
    ck_assert_double_eq(number_at(s, "latency"), iterative ? 68 : 544);
    ck_assert_double_eq(number_at(s, "batch_cycles"), iterative ? 68 : 544);
    ck_assert_double_eq(number_at(s, "slots"), iterative ? 1 : 8);
    const double cycles[] = {24, 16, 16, 12};
    for (size_t i = 0; i < COUNT(cycles); i++)
        ck_assert_double_eq(number_at(json_array_get(json_at(s, "phases"), i), "cycles"),
                            cycles[i]);
    ck_assert_str_eq(text_at(s, "rounds.32.reads.0"), "M[1][0]");
    ck_assert_str_eq(text_at(s, "rounds.32.writes.0"), "M[2][3]");
    json_decref(s);
}

START_TEST(an_interrupt_reports_the_search_so_far)
{
    json_t *report = shell_json(124, "timeout -s INT 2 lyra2sim run --json --start 0 --target 0");
    ck_assert(json_is_true(json_at(report, "interrupted")));
    ck_assert_double_gt(number_at(report, "hashes"), 0);
    json_decref(report);
}

const char *add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, every_engine_finds_the_block_with_the_same_report, 0,
                        COUNT(designs));
    tcase_add_test(tests, cosim_shows_the_block_and_the_throughput);
    tcase_add_loop_test(tests, lyra2_is_observed_to_take_68_rounds, 0, 8);
    tcase_add_test(tests, an_interrupt_reports_the_search_so_far);
    return "the paper's figures";
}
