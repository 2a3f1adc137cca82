/* A design as parameters of hdl/miner/miner.sv. */
#pragma once

#include <stdio.h>

#include "models/miner/design.h"

enum { MAX_RTL_PARAMETERS = 2 + MAX_STEPS + MAX_FIFOS };

typedef struct {
    char name[32];
    uint32_t value;
} rtl_parameter;

/* Returns how many there are. Clocks are not among them. */
unsigned rtl_parameters(const design *d, rtl_parameter parameters[MAX_RTL_PARAMETERS]);

/* A line NAME=VALUE for each, or one JSON object. */
void rtl_parameters_print(const design *d, bool as_json, FILE *out);
