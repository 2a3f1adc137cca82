/* Skein-512-256 (version 1.3) of 32 bytes: a message UBI block, then an output UBI block. */
#pragma once

#include "models/golden/words.h"

enum {
    SKEIN_WORDS = 8,
    SKEIN_KEY_WORDS = SKEIN_WORDS + 1, /* the key and its parity word */
    SKEIN_ROUNDS = 72,
    SKEIN_LAST_SUBKEY = SKEIN_ROUNDS / 4,
};

#define SKEIN_KEY_PARITY UINT64_C(0x1bd11bdaa9fc1a22)

/* The chaining value after the configuration block for a 256-bit output. */
static const uint64_t skein_iv[SKEIN_WORDS] = {
    0xccd044a12fdb3e13, 0xe83590301a79a9eb, 0x55aea0614f816e6f, 0x2a2767a4ae9b94db,
    0xec06025e74dd7683, 0xe7a436cdc4746251, 0xc36fbaf9393ad185, 0x3eedba1833edfc13,
};

/* A tweak is the bytes so far, then the flags "final" and "first" over the block's type (48 for a
 * message, 63 for output), then the XOR of the two. */
static const uint64_t skein_message_tweak[3] = {0x20, 0xf000000000000000, 0xf000000000000020};
static const uint64_t skein_output_tweak[3] = {0x08, 0xff00000000000000, 0xff00000000000008};

/* By round mod 8, for each of its four MIX functions. */
static const uint8_t skein_rotation[8][4] = {
    {46, 36, 19, 37}, {33, 27, 14, 42}, {17, 49, 36, 39}, {44, 9, 54, 56},
    {39, 30, 34, 24}, {13, 50, 10, 17}, {25, 29, 39, 43}, {8, 35, 56, 22},
};

/* After a round, word i is the MIX output with this index. */
static const uint8_t skein_permutation[SKEIN_WORDS] = {2, 1, 4, 7, 6, 5, 0, 3};

void golden_skein(const uint8_t message[HASH_BYTES], uint8_t digest[HASH_BYTES]);
