/* What each instruction set's file offers to the dispatcher: the two calls of kernels.h. */
#pragma once

#include "models/golden/chain.h"

typedef struct {
    void (*hash)(hash_id function, const uint8_t *inputs, uint8_t *digests, size_t count);
    uint64_t (*search)(const chain *algorithm, const uint8_t header[HEADER_BYTES],
                       const uint8_t target[HASH_BYTES], uint32_t first, uint64_t count);
} kernel_set;

extern const kernel_set kernels_portable, kernels_avx2, kernels_avx512;
