/* AXI4-Lite slave for 32 registers of 32 bits. Address and data may come in either order; the
 * write is done once both are held. Every output is a register, and every response is OKAY. */
#pragma once

#include "models/fabric/probe.h"

enum { AXI_ADDRESS_BITS = 7, AXI_OKAY = 0, AXI_ALL_BYTES = 0xf };

/* What the master drives. */
typedef struct {
    uint8_t awaddr, araddr, wstrb;
    uint32_t wdata;
    bool awvalid, wvalid, bready, arvalid, rready;
} axi_request;

/* What the slave drives. */
typedef struct {
    bool awready, wready, bvalid, arready, rvalid;
    uint8_t bresp, rresp;
    uint32_t rdata;
} axi_response;

typedef struct {
    bool enable;
    uint8_t index, strobes;
    uint32_t data;
} register_write;

typedef struct {
    axi_response pins;
    register_write write;
} axi_port;

static inline unsigned axi_register_index(uint8_t address)
{
    return address % (1U << AXI_ADDRESS_BITS) / 4;
}

axi_port axi_port_power_up(void);
axi_port axi_port_next(axi_port now, bool rst, const axi_request *in, uint32_t read_data);

/* No transfer is asked for or under way. */
static inline bool axi_port_is_idle(const axi_port *port, const axi_request *in)
{
    return !in->awvalid && !in->wvalid && !in->arvalid && port->pins.awready && port->pins.wready &&
           !port->pins.bvalid && !port->pins.rvalid;
}

/* The pins are probed in `top`, whose ports they are. */
void axi_port_probes(const axi_port *port, const axi_request *in, const probe_scope *top);
