/* The registers that software sees; registers.h has their map. */
#pragma once

#include <string.h>

#include "models/miner/axi_port.h"
#include "models/miner/registers.h"

typedef struct {
    job job;
    bool start; /* for one cycle */
} register_file;

static inline uint32_t register_file_read(const register_file *r, unsigned index, uint32_t status,
                                          uint32_t winner)
{
    switch (4 * index) {
    case REGISTER_STATUS: /* the old status is hidden from the moment start is written */
        return HARDWARE_VERSION << STATUS_VERSION_SHIFT | (r->start ? 0 : status);
    case REGISTER_CONTROL:
        return 0;
    case REGISTER_WINNER:
        return winner;
    default:
        return load_le32((const uint8_t *)&r->job + 4 * index - REGISTER_TARGET);
    }
}

static inline void register_file_edge(register_file *r, bool rst, const register_write *write)
{
    const unsigned address = 4U * write->index;
    r->start = !rst && write->enable && address == REGISTER_CONTROL && write->strobes & 1 &&
               write->data & CONTROL_START;
    if (rst) {
        memset(&r->job, 0, sizeof r->job);
    } else if (write->enable && address >= REGISTER_TARGET) {
        uint8_t *bytes = (uint8_t *)&r->job + address - REGISTER_TARGET;
        for (unsigned i = 0; i < 4; i++)
            if (write->strobes >> i & 1)
                bytes[i] = (uint8_t)(write->data >> 8 * i);
    }
}

static inline void register_file_probes(const register_file *r, const probe_scope *parent)
{
    const probe_scope scope = probe_child(parent, "registers", "register_file");
    const probe table[] = {
        PROBE("start_o", 1, &r->start),
        PROBE("target_o", 8 * HASH_BYTES, r->job.target),
        PROBE("header_o", 8 * HEADER_BYTES, r->job.header),
        PROBE("max_nonce_o", 32, &r->job.max_nonce),
    };
    probe_declare(&scope, table, COUNT(table));
}
