/* A growing list of strings, ended by NULL like argv. */
#pragma once

#include <stddef.h>

#include "sim/text/failure.h"

/* Starts zeroed. When memory runs out it stops growing and says so, so one check will do. */
typedef struct {
    char **words;
    size_t count;
    bool incomplete;
} word_list;

PRINTF_LIKE(2) void word_list_add(word_list *list, const char *format, ...);
void word_list_add_all(word_list *list, const char *const words[], size_t count);
void word_list_extend(word_list *list, const word_list *more);
bool word_list_has(const word_list *list, const char *word);
void word_list_free(word_list *list);
