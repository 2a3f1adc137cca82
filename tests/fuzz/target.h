/* What the fuzz targets share. A broken promise aborts, and libFuzzer keeps the input. */
#pragma once

#include <assert.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

#include "sim/text/failure.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static inline FILE *open_bytes(const uint8_t *data, size_t size)
{
    FILE *file = fmemopen((void *)data, size, "r");
    assert(file != NULL);
    return file;
}

/* A refusal blames the input, in one line that starts with its place and offers a way out. */
static inline void check_refusal(const failure *why, const char *place)
{
    assert(why->status == EXIT_BAD_INPUT);
    assert(strncmp(why->message, place, strlen(place)) == 0);
    assert(strchr(why->message, ';') != NULL && strchr(why->message, '\n') == NULL);
}
