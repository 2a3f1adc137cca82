/* An exploration's outcome as text and as JSON. */
#pragma once

#include <jansson.h>

#include "sim/explorer/front.h"

void front_print_points(const front *f, FILE *out);
void front_print(const front *f, const exploration *x, FILE *out);
json_t *front_json(const front *f, const exploration *x);

/* Fills `why` with what `f->next` has too much of. Always false. */
bool front_blame_limit(const front *f, const exploration *x, const char *subject, failure *why);
