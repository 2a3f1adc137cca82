/* Text inside HTML or XML. */
#pragma once

#include <stdio.h>
#include <string.h>

/* Writes `markup` as it is, and then `text` so that it stays text, in an attribute too. */
static inline void markup_put(const char *markup, const char *text, FILE *out)
{
    fputs(markup, out);
    for (; *text != '\0'; text++)
        fprintf(out, strchr("<>&\"'", *text) != NULL ? "&#%d;" : "%c", *text);
}
