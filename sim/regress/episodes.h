/* What the host does in a scenario: a few searches, each run to its end, restarted, reset or upset.
 * Every outcome is checked against the golden functions, so a fault that model and RTL share in
 * their control is caught too. */
#pragma once

#include "sim/regress/harness.h"

/* `e` is the harness, or an engine that wraps it. Starts with the power-up reset. */
bool episodes_play(harness *h, engine *e, failure *why);
