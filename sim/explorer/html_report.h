/* One page that needs no network and runs no script. */
#pragma once

#include "sim/explorer/front.h"

/* `f` and `x` are NULL for a page about one design. */
bool html_report_write(const char *path, const analysis *a, const front *f, const exploration *x,
                       failure *why);
