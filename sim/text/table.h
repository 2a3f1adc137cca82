/* A table whose columns are as wide as their cells. */
#pragma once

#include <stdio.h>

#include "sim/text/failure.h"

enum { TABLE_MAX_COLUMNS = 32 };

typedef struct {
    const char *alignment; /* 'l' or 'r' for each column */
    char *text;
    size_t size;
    FILE *rows;
} text_table;

void table_begin(text_table *table, const char *alignment);

/* Adds a row, whose cells are separated by tabs. */
PRINTF_LIKE(2) void table_row(text_table *table, const char *format, ...);

/* Prints the table and releases it. */
void table_end(text_table *table, FILE *out);
