#include "models/golden/keccak.h"

#include <string.h>

static void theta(uint64_t a[KECCAK_LANES])
{
    uint64_t parity[5];
    for (unsigned x = 0; x < 5; x++)
        parity[x] = a[x] ^ a[x + 5] ^ a[x + 10] ^ a[x + 15] ^ a[x + 20];
    UNROLLED
    for (unsigned i = 0; i < KECCAK_LANES; i++)
        a[i] ^= parity[(i + 4) % 5] ^ rotl64(parity[(i + 1) % 5], 1);
}

static void rho_pi(const uint64_t a[KECCAK_LANES], uint64_t b[KECCAK_LANES])
{
    UNROLLED
    for (unsigned i = 0; i < KECCAK_LANES; i++)
        b[keccak_pi(i)] = rotl64(a[i], keccak_rho[i]);
}

static void chi(const uint64_t b[KECCAK_LANES], uint64_t a[KECCAK_LANES])
{
    for (unsigned row = 0; row < KECCAK_LANES; row += 5)
        for (unsigned x = 0; x < 5; x++)
            a[row + x] = b[row + x] ^ (~b[row + (x + 1) % 5] & b[row + (x + 2) % 5]);
}

void golden_keccak(const uint8_t message[HASH_BYTES], uint8_t digest[HASH_BYTES])
{
    uint64_t a[KECCAK_LANES], b[KECCAK_LANES];
    memcpy(a, keccak_padding, sizeof a);
    for (unsigned i = 0; i < HASH_BYTES / 8; i++)
        a[i] = load_le64(message + 8 * i);

    for (unsigned round = 0; round < KECCAK_ROUNDS; round++) {
        theta(a);
        rho_pi(a, b);
        chi(b, a);
        a[0] ^= keccak_round_constant[round];
    }

    for (unsigned i = 0; i < HASH_BYTES / 8; i++)
        store_le64(digest + 8 * i, a[i]);
}
