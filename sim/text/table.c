#include "sim/text/table.h"

#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

enum { GUTTER = 2 };

void table_begin(text_table *table, const char *alignment)
{
    *table = (text_table){.alignment = alignment};
    table->rows = open_memstream(&table->text, &table->size);
}

void table_row(text_table *table, const char *format, ...)
{
    if (table->rows == NULL)
        return;
    va_list values;
    va_start(values, format);
    vfprintf(table->rows, format, values);
    va_end(values);
    fputc('\n', table->rows);
}

/* With `out`, prints the cells at the given widths. Without, widens the widths to hold them. */
static void lay_out(const text_table *table, int widths[TABLE_MAX_COLUMNS], FILE *out)
{
    const size_t columns = strnlen(table->alignment, TABLE_MAX_COLUMNS);
    size_t column = 0;
    int owed = 0; /* spaces are printed only before text, so no line ends in one */
    for (const char *cell = table->text; *cell != '\0'; cell++) {
        const int length = (int)strcspn(cell, column + 1 < columns ? "\t\n" : "\n");
        if (length > widths[column])
            widths[column] = length;
        const int slack = widths[column] - length;
        const bool right = table->alignment[column] == 'r';
        if (out != NULL && length != 0)
            fprintf(out, "%*s%.*s", owed + (right ? slack : 0), "", length, cell);
        owed = GUTTER + (length == 0 ? owed + slack : right ? 0 : slack);

        cell += length;
        column++;
        if (*cell == '\n') {
            column = 0;
            owed = 0;
            if (out != NULL)
                fputc('\n', out);
        }
    }
}

void table_end(text_table *table, FILE *out)
{
    int widths[TABLE_MAX_COLUMNS] = {0};
    if (table->rows == NULL || fclose(table->rows) != 0) {
        fputs("(no memory for this table)\n", out);
    } else {
        lay_out(table, widths, NULL);
        lay_out(table, widths, out);
    }
    free(table->text);
}
