/* Deals inputs or nonces out to the lanes, a batch at a time, and collects the results. */
#pragma once

#include "models/golden/chain.h"
#include "models/kernels/blake.h"
#include "models/kernels/bmw.h"
#include "models/kernels/cubehash.h"
#include "models/kernels/keccak.h"
#include "models/kernels/lyra2.h"
#include "models/kernels/skein.h"

/* BLAKE is absent: it alone takes a header rather than a hash, and so it opens every chain. */
static void (*const kernel_of[HASH_FUNCTION_COUNT])(batch *hashes) = {
    [HASH_KECCAK] = keccak_kernel, [HASH_CUBEHASH] = cubehash_kernel,
    [HASH_LYRA2] = lyra2_kernel,   [HASH_LYRA2MOD] = lyra2mod_kernel,
    [HASH_SKEIN] = skein_kernel,   [HASH_BMW] = bmw_kernel,
};

static inline unsigned lanes_in_use(uint64_t remaining)
{
    return remaining < LANES ? (unsigned)remaining : LANES;
}

/* Puts one input of `words` words in each of the first `used` lanes, and zeros in the rest. */
static inline void load_lanes(lanes32 *word, unsigned words, const uint8_t *inputs, unsigned used)
{
    for (unsigned i = 0; i < words; i++)
        word[i] = splat32(0);
    for (unsigned lane = 0; lane < used; lane++)
        for (unsigned i = 0; i < words; i++)
            word[i][lane] = load_le32(inputs + 4 * (lane * words + i));
}

static inline void store_lane(uint8_t digest[HASH_BYTES], const batch *hashes, unsigned lane)
{
    for (unsigned i = 0; i < HASH_WORDS32; i++)
        store_le32(digest + 4 * i, hashes->word[i][lane]);
}

static inline void hash_batches(hash_id function, const uint8_t *inputs, uint8_t *digests,
                                size_t count)
{
    for (size_t done = 0; done < count; done += LANES) {
        const unsigned used = lanes_in_use(count - done);
        batch hashes;
        if (function == HASH_BLAKE) {
            lanes32 header[HEADER_WORDS];
            load_lanes(header, HEADER_WORDS, inputs + done * HEADER_BYTES, used);
            blake_first_block(&hashes, header);
            blake_second_block(&hashes, header);
        } else {
            load_lanes(hashes.word, HASH_WORDS32, inputs + done * HASH_BYTES, used);
            kernel_of[function](&hashes);
        }
        for (unsigned lane = 0; lane < used; lane++)
            store_lane(digests + (done + lane) * HASH_BYTES, &hashes, lane);
    }
}

static inline bool lane_wins(const batch *hashes, unsigned lane, const uint8_t target[HASH_BYTES])
{
    /* The top word settles nearly every comparison. */
    const unsigned top = HASH_WORDS32 - 1;
    if (hashes->word[top][lane] > load_le32(target + 4 * top))
        return false;

    uint8_t digest[HASH_BYTES];
    store_lane(digest, hashes, lane);
    return hash_below(digest, target);
}

static inline uint64_t search_batches(const chain *algorithm, const uint8_t header[HEADER_BYTES],
                                      const uint8_t target[HASH_BYTES], uint32_t first,
                                      uint64_t count)
{
    lanes32 word[HEADER_WORDS];
    for (unsigned i = 0; i < HEADER_WORDS; i++)
        word[i] = splat32(load_le32(header + 4 * i));
    lanes32 *nonces = &word[NONCE_OFFSET / 4];
    for (unsigned lane = 0; lane < LANES; lane++)
        (*nonces)[lane] = first + lane;

    batch midstate;
    blake_first_block(&midstate, word);

    for (uint64_t done = 0; done < count; done += LANES) {
        batch hashes = midstate;
        blake_second_block(&hashes, word);
        for (unsigned step = 1; step < algorithm->step_count; step++)
            kernel_of[algorithm->steps[step].function](&hashes);

        const unsigned used = lanes_in_use(count - done);
        for (unsigned lane = 0; lane < used; lane++)
            if (lane_wins(&hashes, lane, target))
                return done + lane;
        *nonces += LANES;
    }
    return count;
}
