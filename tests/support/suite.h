/* Each test program defines one suite; main.c runs it. */
#pragma once

#include <check.h>

#include "models/golden/words.h"

/* Adds the file's tests to `tests`, and returns the suite's name. */
const char *add_tests(TCase *tests);
