/* MonaCoin block 1,145,140 as a Stratum job, rebuilt from the copy in the tests of
 * spesmilo/electrumx. The job's id and the split of its extranonce are made up. */
#pragma once

#define REAL_EXTRANONCE1 "40179325"
#define REAL_JOB                                                                                   \
    "[\"1\",\"ab29c7e0b6a2f7f224510dbf03cb201fe86a6f59c2bd74d5d303893c0ed372d6\","                 \
    "\"01000000010000000000000000000000000000000000000000000000000000000000000000ffffffff20033479" \
    "11047e16f35908\","                                                                            \
    "\"0d2f6e6f64655374726174756d2f00000000030000000000000000266a24aa21a9ede2f61c3f71d1defd3fa999" \
    "dfa36953755c690689799962b48bebd836974e8cf900f90295000000001976a9143a4616efd134b1576d0f97906c" \
    "ff2b65ad600ea688ac00000000000000001976a91422851477d63a085dbc2398c8430af1c09e7343f688ac000000" \
    "00\",[],\"20000000\",\"1b028153\",\"59f3167e\",true]"
#define REAL_HEADER                                                                                \
    "00000020e0c729abf2f7a2b6bf0d51241f20cb03596f6ae8d574bdc23c8903d3d672d30ecca68ddd"             \
    "317a2c6d0ebe3fc991bdb6fbacd0379ea29b9539c41a18103cbdc5647e16f3595381021b093909ca"
#define REAL_HASH "00000000000250f31c920b5c23ad89c808aad36ef220bb52245b88d722a6cc2f"
