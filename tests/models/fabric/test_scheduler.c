#include "models/fabric/scheduler.h"
#include "tests/support/suite.h"

static bool issues(scheduler *s, uint32_t in_level, uint32_t out_level, bool retire)
{
    scheduler_settle(s, in_level, out_level, true, retire);
    const bool issue = s->issue;
    scheduler_edge(s, false, out_level);
    return issue;
}

START_TEST(each_core_in_turn_gets_a_whole_batch)
{
    scheduler s = {.cores = 3, .batch = 8, .depth = 64};
    for (unsigned i = 0; i < 32; i++) {
        ck_assert_uint_eq(s.turn, i / 8 % 3);
        ck_assert(issues(&s, 8 - i % 8, 0, false));
    }
    ck_assert(!issues(&s, 7, 0, false));
}

START_TEST(room_is_reserved_for_all_that_is_in_flight)
{
    scheduler s = {.cores = 8, .batch = 1, .depth = 4};
    for (unsigned i = 0; i < 5; i++)
        ck_assert_int_eq(issues(&s, 9, 1, false), i < 3);
    ck_assert(!issues(&s, 9, 1, true));
    ck_assert(!issues(&s, 9, 2, false));
    ck_assert(issues(&s, 9, 1, false));
    ck_assert_uint_eq(s.collect, 1);
    ck_assert(!s.fault);
}

START_TEST(a_result_that_nobody_asked_for_is_a_fault_until_reset)
{
    scheduler s = {.cores = 1, .batch = 1, .depth = 4};
    issues(&s, 0, 0, true);
    issues(&s, 0, 0, false);
    ck_assert(s.fault);
    scheduler_edge(&s, true, 0);
    ck_assert(!s.fault);
}

const char *add_tests(TCase *tests)
{
    tcase_add_test(tests, each_core_in_turn_gets_a_whole_batch);
    tcase_add_test(tests, room_is_reserved_for_all_that_is_in_flight);
    tcase_add_test(tests, a_result_that_nobody_asked_for_is_a_fault_until_reset);
    return "scheduler";
}
