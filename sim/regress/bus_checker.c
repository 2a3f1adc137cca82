#include "sim/regress/bus_checker.h"

static const char *check_master(const bus_checker *c, const axi_request *now)
{
    const axi_request *was = &c->master;
    if (was->awvalid && !c->slave.awready && (!now->awvalid || now->awaddr != was->awaddr))
        return "a write address changed before it was taken";
    if (was->wvalid && !c->slave.wready &&
        (!now->wvalid || now->wdata != was->wdata || now->wstrb != was->wstrb))
        return "write data changed before it was taken";
    if (was->arvalid && !c->slave.arready && (!now->arvalid || now->araddr != was->araddr))
        return "a read address changed before it was taken";
    return NULL;
}

static const char *check_slave(const bus_checker *c, const axi_response *now)
{
    const axi_response *was = &c->slave;
    if (was->bvalid && !c->master.bready && !now->bvalid)
        return "a write response was withdrawn";
    if (was->rvalid && !c->master.rready && (!now->rvalid || now->rdata != was->rdata))
        return "read data changed before it was taken";
    if (now->bvalid && (c->addresses == 0 || c->words == 0))
        return "a write response came before its address and data";
    if (now->rvalid && c->reads == 0)
        return "read data came before its address";
    if ((now->bvalid && now->bresp != AXI_OKAY) || (now->rvalid && now->rresp != AXI_OKAY))
        return "a response is not OKAY";
    return NULL;
}

const char *bus_checker_edge(bus_checker *c, bool rst, const axi_request *master,
                             const axi_response *slave)
{
    if (c->was_reset && (slave->bvalid || slave->rvalid))
        return "a response outlived the reset";
    if (rst) {
        *c = (bus_checker){.was_reset = true};
        return NULL;
    }
    const char *breach = check_master(c, master);
    breach = breach != NULL ? breach : check_slave(c, slave);

    const bool answered = slave->bvalid && master->bready;
    c->addresses = c->addresses + (master->awvalid && slave->awready) - answered;
    c->words = c->words + (master->wvalid && slave->wready) - answered;
    c->reads = c->reads + (master->arvalid && slave->arready) - (slave->rvalid && master->rready);
    c->was_reset = false;
    c->master = *master;
    c->slave = *slave;
    return breach;
}
