/* The kernels on 256-bit vectors. On other architectures this is a portable copy, never chosen. */
#ifdef __AVX2__
#define VECTOR_BYTES 32
#endif

#include "models/kernels/batches.h"
#include "models/kernels/kernel_set.h"

const kernel_set kernels_avx2 = {hash_batches, search_batches};
