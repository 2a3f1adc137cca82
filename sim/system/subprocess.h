/* Runs another program, with its arguments as they are: no shell sees them. */
#pragma once

#include <stdio.h>
#include <sys/types.h>

#include "sim/text/word_list.h"

/* Both of its outputs go to the file `log`. Fails only if it cannot be started, or is killed. */
bool subprocess_run(const word_list *words, const char *log, int *status, failure *why);

/* Starts it in the background, out of the reach of Ctrl-C, and returns its standard input. Its
 * output is dropped. `package` is where Debian has it. */
FILE *subprocess_feed(const word_list *words, const char *package, pid_t *child, failure *why);

/* Fails if it was killed. */
bool subprocess_wait(const char *name, pid_t child, int *status, failure *why);
