#include "sim/text/names.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

enum { LONGEST_NAME = 128 };

static size_t smaller(size_t a, size_t b)
{
    return a < b ? a : b;
}

/* Levenshtein's distance, one row of the table at a time. */
static size_t distance(const char *a, const char *b)
{
    const size_t length = strnlen(b, LONGEST_NAME);
    size_t row[LONGEST_NAME + 1];
    for (size_t j = 0; j <= length; j++)
        row[j] = j;
    for (; *a != '\0'; a++) {
        size_t diagonal = row[0]++;
        for (size_t j = 1; j <= length; j++) {
            const bool differs = tolower((unsigned char)*a) != tolower((unsigned char)b[j - 1]);
            const size_t best = smaller(diagonal + differs, smaller(row[j], row[j - 1]) + 1);
            diagonal = row[j];
            row[j] = best;
        }
    }
    return row[length];
}

const char *names_nearest(const char *typed, const char *const names[], size_t count)
{
    const char *nearest = NULL;
    size_t limit = strlen(typed) > 3 ? 3 : 2;
    for (size_t i = 0; i < count; i++) {
        const size_t edits = distance(typed, names[i]);
        if (edits < limit) {
            limit = edits;
            nearest = names[i];
        }
    }
    return nearest;
}

char *names_list(char *text, size_t size, const char *const names[], size_t count)
{
    text[0] = '\0';
    for (size_t i = 0; i < count; i++) {
        const size_t used = strlen(text);
        snprintf(text + used, size - used, "%s%s",
                 i == 0          ? ""
                 : i + 1 < count ? ", "
                                 : " or ",
                 names[i]);
    }
    return text;
}

bool names_choose(const char *typed, const char *what, const char *const names[], size_t count,
                  unsigned *index, failure *why)
{
    for (unsigned i = 0; i < count; i++) {
        if (strcasecmp(typed, names[i]) == 0) {
            *index = i;
            return true;
        }
    }
    const char *nearest = names_nearest(typed, names, count);
    if (nearest != NULL)
        return FAIL(why, EXIT_BAD_INPUT, "unknown %s '%s'; did you mean '%s'?", what, typed,
                    nearest);
    char list[FAILURE_MESSAGE_SIZE / 2];
    return FAIL(why, EXIT_BAD_INPUT, "unknown %s '%.80s'; use %s", what, typed,
                names_list(list, sizeof list, names, count));
}
