/* Block headers and the targets that they name. */
#pragma once

#include "models/golden/chain.h"
#include "sim/text/failure.h"

enum { BITS_OFFSET = 72 };

typedef struct {
    const char *name;
    const char *header; /* in hex, with its winning nonce */
} known_block;

extern const known_block known_blocks[ALGORITHM_COUNT];

/* Expands nBits, the compact form of a target. */
bool target_from_bits(uint32_t bits, uint8_t target[HASH_BYTES], failure *why);
