#include "tests/support/cores.h"
#include "tests/support/suite.h"

START_TEST(a_core_gives_golden_results_at_the_papers_rate)
{
    expect_golden_core(core_kinds[_i], ENGINE_RTL);
}

const char *add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_core_gives_golden_results_at_the_papers_rate, 0, CORE_KINDS);
    return "RTL cores";
}
