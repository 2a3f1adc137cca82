/* The kernels on 512-bit vectors. On other architectures this is a portable copy, never chosen. */
#ifdef __AVX512F__
#define VECTOR_BYTES 64
#endif

#include "models/kernels/batches.h"
#include "models/kernels/kernel_set.h"

const kernel_set kernels_avx512 = {hash_batches, search_batches};
