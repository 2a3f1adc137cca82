#include "sim/text/hex.h"

#include "models/golden/words.h"
#include "tests/support/suite.h"
#include "tests/support/tool.h"

static const char *const forms[] = {"01abcdef",  "01ABCDEF",    " 0X01abCDef\r\n",    "01a\nbcdef",
                                    "01ab_cdef", "01 ab cd ef", "0x01 0xab 0xcd 0xef"};

START_TEST(every_form_gives_the_bytes_in_order)
{
    uint8_t bytes[4];
    failure why;
    ck_assert(hex_read_bytes(forms[_i], bytes, sizeof bytes, &why));
    ck_assert_mem_eq(bytes, "\x01\xab\xcd\xef", sizeof bytes);
}

static const struct {
    const char *text, *message;
} faults[] = {
    {"01abcde", "7 hex digits; give 8, for 4 bytes"},
    {"01abcdef00", "10 hex digits"},
    {"", "0 hex digits"},
    {"01abcdeg", "character 8, 'g', is not hex"},
    {"01ab\u00e9", "character 5, '\u00e9', is not hex"},
    {"0x01ab 0xcdef", "character 9, 'x', is not hex"},
};

START_TEST(other_text_is_refused_with_its_cause)
{
    uint8_t bytes[4];
    failure why;
    ck_assert(!hex_read_bytes(faults[_i].text, bytes, sizeof bytes, &why));
    ck_assert_contains(why.message, faults[_i].message);
}

START_TEST(a_number_is_little_endian_and_may_omit_leading_zeros)
{
    uint8_t bytes[4];
    failure why;
    ck_assert(hex_read_number("0xabc", bytes, sizeof bytes, &why));
    ck_assert_mem_eq(bytes, "\xbc\x0a\0\0", sizeof bytes);
    ck_assert(!hex_read_number("123456789", bytes, sizeof bytes, &why));
    ck_assert(!hex_read_number("0x", bytes, sizeof bytes, &why));
}

START_TEST(bytes_print_in_order_and_numbers_reversed)
{
    char text[HEX_SIZE(3)];
    ck_assert_str_eq(hex_of_bytes(text, (const uint8_t[]){0x01, 0xab, 0xf0}, 3), "01abf0");
    ck_assert_str_eq(hex_of_number(text, (const uint8_t[]){0x01, 0xab, 0xf0}, 3), "f0ab01");
}

const char *add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, every_form_gives_the_bytes_in_order, 0, COUNT(forms));
    tcase_add_loop_test(tests, other_text_is_refused_with_its_cause, 0, COUNT(faults));
    tcase_add_test(tests, a_number_is_little_endian_and_may_omit_leading_zeros);
    tcase_add_test(tests, bytes_print_in_order_and_numbers_reversed);
    return "hex";
}
