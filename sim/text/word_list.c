#include "sim/text/word_list.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void word_list_add(word_list *list, const char *format, ...)
{
    char **words = realloc(list->words, (list->count + 2) * sizeof *words);
    if (words == NULL) {
        list->incomplete = true;
        return;
    }
    list->words = words;

    va_list values;
    va_start(values, format);
    if (vasprintf(&words[list->count], format, values) < 0)
        list->incomplete = true;
    else
        list->count++;
    va_end(values);
    words[list->count] = NULL;
}

void word_list_add_all(word_list *list, const char *const words[], size_t count)
{
    for (size_t i = 0; i < count; i++)
        word_list_add(list, "%s", words[i]);
}

void word_list_extend(word_list *list, const word_list *more)
{
    word_list_add_all(list, (const char *const *)more->words, more->count);
    list->incomplete |= more->incomplete;
}

bool word_list_has(const word_list *list, const char *word)
{
    for (size_t i = 0; i < list->count; i++)
        if (strcmp(list->words[i], word) == 0)
            return true;
    return false;
}

void word_list_free(word_list *list)
{
    for (size_t i = 0; i < list->count; i++)
        free(list->words[i]);
    free(list->words);
    *list = (word_list){0};
}
