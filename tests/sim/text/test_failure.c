#include "sim/text/failure.h"

#include "tests/support/suite.h"

START_TEST(places_nest_before_the_cause_and_keep_the_status)
{
    failure why;
    failure_set(&why, EXIT_OUTSIDE, "cause");
    failure_place(&why, "key");
    failure_place(&why, "%s:%d", "file", 7);
    ck_assert_str_eq(why.message, "file:7: key: cause");
    ck_assert_int_eq(why.status, EXIT_OUTSIDE);
}

START_TEST(quoted_input_leaves_one_line_of_valid_utf8)
{
    failure why;
    failure_set(&why, EXIT_BAD_INPUT, "%s %.1s", "a\nb\x1b[2J \u00b5 \xff", "\u00b5");
    ck_assert_str_eq(why.message, "a?b?[2J \u00b5 ? ?");
}

START_TEST(a_long_message_is_cut_to_its_buffer)
{
    failure why;
    failure_set(&why, EXIT_BAD_INPUT, "%*s", 2 * FAILURE_MESSAGE_SIZE, "");
    ck_assert_uint_eq(strlen(why.message), FAILURE_MESSAGE_SIZE - 1);
}

const char *add_tests(TCase *tests)
{
    tcase_add_test(tests, places_nest_before_the_cause_and_keep_the_status);
    tcase_add_test(tests, quoted_input_leaves_one_line_of_valid_utf8);
    tcase_add_test(tests, a_long_message_is_cut_to_its_buffer);
    return "failures";
}
