#include "sim/text/vector_file.h"

#include <stdlib.h>

#include "models/golden/words.h"
#include "sim/text/hex.h"
#include "tests/support/disguise.h"
#include "tests/support/suite.h"
#include "tests/support/tool.h"

static const char *const forms[] = {
    "0a0b0c0d\n000000ff\n",
    "0A0B0C0D\r\n000000FF",
    "\ufeff0a0b0c0d\r000000ff\r",
    "\n  0x0a0b0c0d\t\n\n\t0X000000ff  \n\n",
    "0a0b_0c0d 0000_00ff\n",
    "// inputs\n0a0b0c0d // first /* not a block\n# second\n000000ff#last\n",
    "/* 11111111\n22222222 // */ 0a0b0c0d/**/000000ff /*/ 33333333 */\n",
    "@0 0a0b0c0d\n@00000001\n000000ff\n",
};

START_TEST(every_form_gives_the_same_vectors_with_byte_0_last)
{
    vector_list list;
    failure why;
    ck_assert_msg(vector_file_read(&list, scratch_text("in.txt", forms[_i]), 4, &why), "%s",
                  why.message);
    ck_assert_uint_eq(list.count, 2);
    ck_assert_mem_eq(vector_at(&list, 0), "\x0d\x0c\x0b\x0a", 4);
    ck_assert_mem_eq(vector_at(&list, 1), "\xff\0\0\0", 4);
    vector_list_free(&list);
}

START_TEST(random_vectors_survive_any_disguise)
{
    chance c = chance_from(_i);
    uint8_t vectors[20][HASH_BYTES];
    chance_fill(&c, (uint8_t *)vectors, sizeof vectors);
    char *text, hex[HEX_SIZE(HASH_BYTES)];
    size_t size;
    FILE *out = open_memstream(&text, &size);
    for (size_t i = 0; i < COUNT(vectors); i++) {
        fputs(PICK(&c, "", "", "\n", "// 00\n", "/* 00\n\u00b5 */", "# 00\n"), out);
        fputs(any_space(&c), out);
        fputs(PICK(&c, "", "0x"), out);
        put_in_any_case(&c, hex_of_number(hex, vectors[i], HASH_BYTES), out);
        fputs(PICK(&c, "\n", " \n", " // 00\n", " "), out);
    }
    fclose(out);

    vector_list list;
    failure why;
    ck_assert_msg(vector_file_read(&list, save_disguised(&c, "in.txt", text), HASH_BYTES, &why),
                  "%s", why.message);
    ck_assert_uint_eq(list.count, COUNT(vectors));
    ck_assert_mem_eq(list.bytes, vectors, sizeof vectors);
    vector_list_free(&list);
    free(text);
}

START_TEST(each_vector_knows_its_line)
{
    vector_list list;
    failure why;
    ck_assert(vector_file_read(&list, scratch_text("in.txt", "//\n\n01\r\n\r\n02\n"), 1, &why));
    ck_assert_uint_eq(list.lines[0], 3);
    ck_assert_uint_eq(list.lines[1], 5);
    vector_list_free(&list);
}

static const struct {
    const char *text, *message;
} faults[] = {
    {"0a0b0c0d\n0a0b0c", "in.txt:2: 6 hex digits; write each vector as one word of 8"},
    {"0a0b0c0d0e\n", "in.txt:1: 10 hex digits"},
    {"0a 0b 0c 0d\n", "in.txt:1: 2 hex digits"},
    {"\n\n0a0bxxxx\n", "in.txt:3: character 5, 'x', is not hex"},
    {"0a0b0c0d\n@5\n0a0b0c0d\n", "in.txt:2: address @5 is not the next one, @1"},
    {"@\n0a0b0c0d\n", "in.txt:1: address @ is not"},
    {"0a0b0c0d\n/* two\n0a0b0c0d\n", "in.txt:2: this comment never ends"},
    {"// nothing\n", "in.txt: no vectors"},
    {"", "in.txt: no vectors"},
};

START_TEST(a_fault_is_refused_with_its_file_and_line)
{
    vector_list list;
    failure why;
    ck_assert(!vector_file_read(&list, scratch_text("in.txt", faults[_i].text), 4, &why));
    ck_assert_int_eq(why.status, EXIT_BAD_INPUT);
    ck_assert_contains(why.message, faults[_i].message);
    ck_assert_uint_eq(list.count, 0);
}

START_TEST(the_limit_is_read_in_full_and_one_more_is_refused)
{
    vector_list list;
    failure why;
    const char *path = scratch_text("in.txt", "");
    ck_assert_int_eq(shell("yes 5a | head -n %d >in.txt", MAX_VECTORS).status, 0);
    ck_assert(vector_file_read(&list, path, 1, &why));
    ck_assert_uint_eq(list.count, MAX_VECTORS);
    ck_assert_uint_eq(*vector_at(&list, MAX_VECTORS - 1), 0x5a);
    vector_list_free(&list);

    ck_assert_int_eq(shell("echo 5a >>in.txt").status, 0);
    ck_assert(!vector_file_read(&list, path, 1, &why));
    ck_assert_contains(why.message, "in.txt:1000001: over the limit of 1,000,000 vectors");
}

const char *add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, every_form_gives_the_same_vectors_with_byte_0_last, 0, COUNT(forms));
    tcase_add_loop_test(tests, random_vectors_survive_any_disguise, 0, 50);
    tcase_add_test(tests, each_vector_knows_its_line);
    tcase_add_loop_test(tests, a_fault_is_refused_with_its_file_and_line, 0, COUNT(faults));
    tcase_add_test(tests, the_limit_is_read_in_full_and_one_more_is_refused);
    return "vector files";
}
