/* Test vectors as $readmemh reads them: each a hex number at its full width, so byte 0 is last. */
#pragma once

#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

#include "sim/text/failure.h"

enum { MAX_VECTORS = 1000000, VECTOR_FILE_MAX_BYTES = 256 << 20 };

typedef struct {
    size_t count;
    size_t size;     /* of each, in bytes */
    uint8_t *bytes;  /* see vector_at */
    unsigned *lines; /* where each stands in its file */
} vector_list;

/* Reads at least one vector of `size` bytes. On failure the list is left empty. */
bool vector_file_read(vector_list *list, const char *path, size_t size, failure *why);
bool vector_stream_read(vector_list *list, FILE *file, const char *name, size_t size, failure *why);

/* Byte 0 first, as the hash functions take it. */
static inline const uint8_t *vector_at(const vector_list *list, size_t index)
{
    return list->bytes + index * list->size;
}

void vector_list_free(vector_list *list);
