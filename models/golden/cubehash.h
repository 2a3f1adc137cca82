/* CubeHash16/32-256 of 32 bytes: one message block, one padding block, then finalisation. */
#pragma once

#include "models/golden/words.h"

enum {
    CUBEHASH_WORDS = 32,
    CUBEHASH_BLOCK_ROUNDS = 16,
    CUBEHASH_FINAL_ROUNDS = 160,
    CUBEHASH_ROUNDS = 2 * CUBEHASH_BLOCK_ROUNDS + CUBEHASH_FINAL_ROUNDS,
    CUBEHASH_PADDING = 0x80,
};

/* The state (32, 32, 16, 0, ...) after 160 rounds. */
static const uint32_t cubehash_iv[CUBEHASH_WORDS] = {
    0xea2bd4b4, 0xccd6f29f, 0x63117e71, 0x35481eae, 0x22512d5b, 0xe5d94e63, 0x7e624131, 0xf4cc12be,
    0xc2d0b696, 0x42af2070, 0xd0720c35, 0x3361da8c, 0x28cceca4, 0x8ef8ad83, 0x4680ac00, 0x40e5fbab,
    0xd89041c3, 0x6107fbd5, 0x6c859d41, 0xf0b26679, 0x09392549, 0x5fa25603, 0x65c892fd, 0x93cb6285,
    0x2af2b5ae, 0x9e4b4e60, 0x774abfdd, 0x85254725, 0x15815aeb, 0x4ab6aad6, 0x9cdaf8af, 0xd6032c0a,
};

void golden_cubehash(const uint8_t message[HASH_BYTES], uint8_t digest[HASH_BYTES]);
