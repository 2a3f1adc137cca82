/* The C side of lyra2sim_pkg.sv. DPI passes a packed vector as 32-bit words, the lowest first,
 * which on a little-endian host is byte 0 first. */
#include "sim/designs/algorithm.h"

int lyra2sim_dpi_hash(const char *algorithm, const uint32_t *input, uint32_t *digest)
{
    failure why;
    chain chosen;
    if (!algorithm_choose(algorithm, &chosen, &why))
        return (int)why.status;
    golden_chain(&chosen, (const uint8_t *)input, (uint8_t *)digest);
    return EXIT_DONE;
}
