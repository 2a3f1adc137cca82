/* Makes a pool's words fit to show. Nothing else from a pool may be printed. */
#pragma once

#include <stddef.h>

/* Returned by value, so that it can stand in an argument list. */
typedef struct {
    char text[200];
} quote;

/* Leaves only printable ASCII, hides the password, and cuts what is too long. A password as short
 * as the customary "x" is hidden only where it is a word of its own. */
quote quote_of(const char *text, size_t size, const char *password);
