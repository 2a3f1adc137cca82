/* What can be done with the report of regression.h. */
#pragma once

#include <jansson.h>

#include "sim/text/failure.h"

/* Joins the reports in these files. Refuses a seed that two of them have. */
json_t *regression_merge(char *const paths[], unsigned count, failure *why);

/* How many seeds of its range it has no result for. */
json_int_t regression_missing(const json_t *report);

void regression_print(const json_t *report, FILE *out);
bool regression_write_junit(const json_t *report, const char *path, failure *why);
