#include "sim/text/names.h"

#include "tests/support/suite.h"

static const char *const engines[] = {"fast", "model", "rtl"};

START_TEST(a_name_is_found_in_any_case)
{
    unsigned index;
    failure why;
    ck_assert(names_choose("MoDeL", "engine", engines, 3, &index, &why));
    ck_assert_uint_eq(index, 1);
}

START_TEST(a_slip_gets_a_suggestion_and_anything_else_the_list)
{
    unsigned index;
    failure why;
    ck_assert(!names_choose("modle", "engine", engines, 3, &index, &why));
    ck_assert_str_eq(why.message, "unknown engine 'modle'; did you mean 'model'?");
    ck_assert(!names_choose("verilator", "engine", engines, 3, &index, &why));
    ck_assert_str_eq(why.message, "unknown engine 'verilator'; use fast, model or rtl");
}

START_TEST(a_short_word_is_near_only_within_one_edit)
{
    ck_assert_str_eq(names_nearest("rt", engines, 3), "rtl");
    ck_assert_ptr_null(names_nearest("r", engines, 3));
}

START_TEST(a_list_stays_inside_its_buffer)
{
    char text[8];
    ck_assert_str_eq(names_list(text, sizeof text, engines, 1), "fast");
    ck_assert_str_eq(names_list(text, sizeof text, engines, 3), "fast, m");
}

const char *add_tests(TCase *tests)
{
    tcase_add_test(tests, a_name_is_found_in_any_case);
    tcase_add_test(tests, a_slip_gets_a_suggestion_and_anything_else_the_list);
    tcase_add_test(tests, a_short_word_is_near_only_within_one_edit);
    tcase_add_test(tests, a_list_stays_inside_its_buffer);
    return "names";
}
