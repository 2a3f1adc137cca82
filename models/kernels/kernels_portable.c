/* The kernels on 128-bit vectors, which the compiler maps to whatever the processor has. */
#include "models/kernels/batches.h"
#include "models/kernels/kernel_set.h"

const kernel_set kernels_portable = {hash_batches, search_batches};
