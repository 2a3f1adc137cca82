/* The hash functions again, one nonce per vector lane, for long runs. One source is built for
 * each instruction set; the caller picks among those that this processor has. */
#pragma once

#include "models/golden/chain.h"

typedef enum { ISA_PORTABLE, ISA_AVX2, ISA_AVX512, ISA_COUNT } kernel_isa;

const char *kernel_isa_name(kernel_isa isa);
bool kernel_isa_available(kernel_isa isa);
kernel_isa kernel_isa_widest(void);

/* Hashes `count` inputs that lie back to back, each of the function's input size. */
void kernel_hash(kernel_isa isa, hash_id function, const uint8_t *inputs, uint8_t *digests,
                 size_t count);

/* Tries `count` nonces from `first` in the header, and returns how many lose before one wins:
 * `count` if none does. The range must not pass 0xffffffff. */
uint64_t kernel_search(kernel_isa isa, const chain *algorithm, const uint8_t header[HEADER_BYTES],
                       const uint8_t target[HASH_BYTES], uint32_t first, uint64_t count);
