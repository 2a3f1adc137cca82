#include "sim/text/table.h"

#include "tests/support/suite.h"

static const char *printed(text_table *table)
{
    static char text[256];
    text[0] = '\0';
    FILE *out = fmemopen(text, sizeof text, "w");
    table_end(table, out);
    fclose(out);
    return text;
}

START_TEST(columns_align_and_no_line_ends_in_a_space)
{
    text_table table;
    table_begin(&table, "lrl");
    table_row(&table, "step\tcores\tnote");
    table_row(&table, "cubehash\t%d\t", 24);
    table_row(&table, "\t\tlast");
    table_row(&table, "bmw");
    ck_assert_str_eq(printed(&table), "step      cores  note\n"
                                      "cubehash     24\n"
                                      "                 last\n"
                                      "bmw\n");
}

START_TEST(a_table_without_rows_prints_nothing)
{
    text_table table;
    table_begin(&table, "l");
    ck_assert_str_eq(printed(&table), "");
}

const char *add_tests(TCase *tests)
{
    tcase_add_test(tests, columns_align_and_no_line_ends_in_a_space);
    tcase_add_test(tests, a_table_without_rows_prints_nothing);
    return "tables";
}
