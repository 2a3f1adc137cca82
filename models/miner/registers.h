/* The register map, as software sees it: byte addresses of 32-bit registers. Byte 0 of a long
 * value is bits 7:0 of its first register. */
#pragma once

#include "models/golden/words.h"

enum {
    REGISTER_STATUS = 0x00,
    REGISTER_CONTROL = 0x04,
    REGISTER_WINNER = 0x08,
    REGISTER_TARGET = 0x0c,
    REGISTER_HEADER = 0x2c,
    REGISTER_MAX_NONCE = 0x7c,
    REGISTER_FILE_BYTES = 0x80,
};

enum {
    STATUS_NOT_FOUND = 1 << 0,
    STATUS_FOUND = 1 << 1,
    STATUS_ERROR = 1 << 2,
    STATUS_OUTCOMES = STATUS_NOT_FOUND | STATUS_FOUND | STATUS_ERROR,
    STATUS_VERSION_SHIFT = 16,
    HARDWARE_VERSION = 1,
};

enum { CONTROL_START = 1 << 0 };

/* One search, laid out as the registers from REGISTER_TARGET up. */
typedef struct {
    uint8_t target[HASH_BYTES];
    uint8_t header[HEADER_BYTES]; /* ends with the first nonce */
    uint32_t max_nonce;
} job;

_Static_assert(sizeof(job) == REGISTER_FILE_BYTES - REGISTER_TARGET, "a job fills the registers");

static inline uint32_t job_nonce(const job *j)
{
    return load_le32(j->header + NONCE_OFFSET);
}

static inline void job_set_nonce(job *j, uint32_t nonce)
{
    store_le32(j->header + NONCE_OFFSET, nonce);
}
