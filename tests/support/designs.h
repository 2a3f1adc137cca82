/* Designs that tests share, as options for the tool. Each takes a while to Verilate and is then
 * cached, so a test of the RTL uses one of these if it can. Clocks may differ at no cost.
 * `regress` has them too. */
#pragma once

#define SMALL_V2                                                                                   \
    " --set cores.keccak=1 --set cores.cubehash1=3 --set cores.lyra2=1 --set cores.cubehash2=2 "
#define SMALL_V3                                                                                   \
    " --design lyra2rev3 --set cores.lyra2mod1=1 --set cores.cubehash=3 --set cores.lyra2mod2=2 "  \
    "--set fifos.bmw=4 "
#define ITERATIVE " --set miner.lyra2_core=iterative "
