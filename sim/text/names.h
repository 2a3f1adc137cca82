/* Choosing among names, and helping someone who typed a wrong one. Case never matters. */
#pragma once

#include <stddef.h>

#include "sim/text/failure.h"

/* The name that `typed` is most likely a slip for, or NULL if none is near. */
const char *names_nearest(const char *typed, const char *const names[], size_t count);

/* Writes "a, b or c" and returns `text`. */
char *names_list(char *text, size_t size, const char *const names[], size_t count);

/* Finds `typed`. Otherwise fails with "unknown `what`", and the nearest name or all of them. */
bool names_choose(const char *typed, const char *what, const char *const names[], size_t count,
                  unsigned *index, failure *why);
