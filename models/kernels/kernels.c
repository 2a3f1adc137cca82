#include "models/kernels/kernels.h"

#include "models/kernels/kernel_set.h"

static const struct {
    const char *name;
    const kernel_set *kernels;
} instruction_sets[ISA_COUNT] = {
    [ISA_PORTABLE] = {"portable", &kernels_portable},
    [ISA_AVX2] = {"avx2", &kernels_avx2},
    [ISA_AVX512] = {"avx512", &kernels_avx512},
};

const char *kernel_isa_name(kernel_isa isa)
{
    return instruction_sets[isa].name;
}

bool kernel_isa_available(kernel_isa isa)
{
#ifdef __x86_64__
    /* Every extension that the Makefile allows the compiler in that file. */
    if (isa == ISA_AVX2)
        return __builtin_cpu_supports("avx2");
    if (isa == ISA_AVX512)
        return __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512vl") &&
               __builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512dq");
#endif
    return isa == ISA_PORTABLE;
}

kernel_isa kernel_isa_widest(void)
{
    kernel_isa isa = ISA_COUNT - 1;
    while (!kernel_isa_available(isa))
        isa--;
    return isa;
}

void kernel_hash(kernel_isa isa, hash_id function, const uint8_t *inputs, uint8_t *digests,
                 size_t count)
{
    instruction_sets[isa].kernels->hash(function, inputs, digests, count);
}

uint64_t kernel_search(kernel_isa isa, const chain *algorithm, const uint8_t header[HEADER_BYTES],
                       const uint8_t target[HASH_BYTES], uint32_t first, uint64_t count)
{
    return instruction_sets[isa].kernels->search(algorithm, header, target, first, count);
}
