/* Runs another program, with its arguments as they are: no shell sees them. */
#pragma once

#include "sim/rtl/word_list.h"

/* Both of its outputs go to the file `log`. Fails only if it cannot be started, or is killed. */
bool subprocess_run(const word_list *words, const char *log, int *status, failure *why);
