/* An AXI4-Lite master that takes every liberty the protocol allows. Addresses and data run ahead of
 * each other and of their responses, responses are stalled, idle pins carry noise, and reads go on
 * beside the writes. It keeps its own copy of the job's registers, and checks each read by it. */
#pragma once

#include "sim/engines/engine.h"
#include "sim/system/random.h"

typedef struct {
    engine *engine;
    generator *random;
    uint32_t sloth; /* each channel acts in one cycle of so many */
    job registers;
} wild_master;

bool wild_write(wild_master *m, const register_write *writes, unsigned count, failure *why);
bool wild_read(wild_master *m, unsigned address, uint32_t *value, failure *why);

/* Writes a job in a random order, partly byte by byte, with stray writes in between. */
bool wild_write_job(wild_master *m, const job *j, failure *why);
