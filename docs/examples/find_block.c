/* Finds MonaCoin block 2,500,000: cc find_block.c $(pkg-config --cflags --libs lyra2sim) */
#include <lyra2sim.h>
#include <stdio.h>
#include <stdlib.h>

static void must(lyra2sim_status status)
{
    if (status != LYRA2SIM_OK) {
        fprintf(stderr, "%s\n", lyra2sim_error());
        exit(EXIT_FAILURE);
    }
}

int main(int argc, char **argv)
{
    /* The last word is the first nonce to try. */
    const uint32_t words[] = {0x20000000, 0x12bbe690, 0x2a93ae19, 0xda30350e, 0x026d7ba8,
                              0xfaf6d646, 0xc5de9a69, 0x5ce18dc5, 0x20f98655, 0x9d01a241,
                              0x68379fdd, 0x7485b39d, 0x4f628795, 0x87b69391, 0xb22f2272,
                              0x902f3ca4, 0x4dabf61d, 0x6195f40a, 0x1a067960, 0xbdbc6f00};
    const uint8_t *header = (const uint8_t *)words;
    uint8_t target[LYRA2SIM_HASH_BYTES];
    must(lyra2sim_target(header, target));

    /* Arguments such as cores.lyra2=9 change the design. */
    lyra2sim_miner *miner;
    must(lyra2sim_create("lyra2rev2", argc > 1 ? (const char *const *)argv + 1 : NULL, &miner));
    must(lyra2sim_start(miner, header, target, 0xbdbc6fff));
    must(lyra2sim_wait(miner, UINT64_MAX));

    uint32_t status, nonce;
    must(lyra2sim_read(miner, LYRA2SIM_REG_STATUS, &status));
    must(lyra2sim_read(miner, LYRA2SIM_REG_WINNER, &nonce));
    if (status & LYRA2SIM_STATUS_FOUND)
        printf("nonce 0x%08x after %llu hashes, at %.3f us\n", nonce,
               (unsigned long long)lyra2sim_hashes(miner), (double)lyra2sim_time_ps(miner) / 1e6);
    lyra2sim_destroy(miner);
    return status & LYRA2SIM_STATUS_FOUND ? EXIT_SUCCESS : EXIT_FAILURE;
}
