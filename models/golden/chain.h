/* The hash functions by name, and the proof-of-work algorithms as chains of them. */
#pragma once

#include <stdbool.h>

#include "models/golden/words.h"

typedef enum {
    HASH_BLAKE,
    HASH_KECCAK,
    HASH_CUBEHASH,
    HASH_LYRA2,
    HASH_LYRA2MOD,
    HASH_SKEIN,
    HASH_BMW,
    HASH_FUNCTION_COUNT
} hash_id;

typedef struct {
    const char *name;
    unsigned input_bytes;
    void (*golden)(const uint8_t *input, uint8_t *digest); /* `digest` may be `input` */
} hash_function;

extern const hash_function hash_functions[HASH_FUNCTION_COUNT];

enum { MAX_STEPS = 7 };

typedef struct {
    const char *name;
    hash_id function;
} chain_link;

typedef struct {
    const char *name;
    unsigned step_count;
    chain_link steps[MAX_STEPS];
} chain;

typedef enum { LYRA2REV2, LYRA2REV3, ALGORITHM_COUNT } algorithm_id;

extern const chain chains[ALGORITHM_COUNT];

void golden_chain(const chain *algorithm, const uint8_t *input, uint8_t digest[HASH_BYTES]);

/* The proof of work: strictly below, as 256-bit little-endian numbers. */
bool hash_below(const uint8_t hash[HASH_BYTES], const uint8_t target[HASH_BYTES]);
