/* Watches an AXI4-Lite port for breaches of the protocol, by either side. */
#pragma once

#include "models/miner/axi_port.h"

/* Starts zeroed. */
typedef struct {
    bool was_reset;
    axi_request master; /* at the edge before */
    axi_response slave;
    unsigned addresses, words, reads; /* taken and not yet answered */
} bus_checker;

/* Call with the pins as each rising edge finds them. Returns NULL, or the rule that is broken. */
const char *bus_checker_edge(bus_checker *c, bool rst, const axi_request *master,
                             const axi_response *slave);
