/* The charts of the HTML report, each one SVG element that needs no style sheet. */
#pragma once

#include <stdio.h>

#include "sim/explorer/front.h"

/* Rate against CLBs, with the paper's design and the limit marked. */
void chart_front(const front *f, const exploration *x, FILE *out);

/* Each step's capacity against the rate achieved. */
void chart_capacity(const analysis *a, FILE *out);

/* Each resource, split by step, against the device. */
void chart_area(const analysis *a, FILE *out);

/* Simulates the start of a search. */
bool chart_levels(const analysis *a, FILE *out, failure *why);
