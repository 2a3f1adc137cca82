#include "sim/regress/bus_checker.h"
#include "tests/support/suite.h"
#include "tests/support/tool.h"

typedef struct {
    axi_request master;
    axi_response slave;
} edge;

#define WRITE                                                                                      \
    {                                                                                              \
        {.awvalid = true, .wvalid = true},                                                         \
        {                                                                                          \
            .awready = true, .wready = true                                                        \
        }                                                                                          \
    }
#define READ                                                                                       \
    {                                                                                              \
        {.arvalid = true},                                                                         \
        {                                                                                          \
            .arready = true                                                                        \
        }                                                                                          \
    }

/* The third edge breaks the rule. */
static const struct {
    edge edges[3];
    const char *rule;
} breaches[] = {
    {{WRITE, {.slave.bvalid = true}}, "withdrawn"},
    {{READ, {.slave.rvalid = true}, {.slave = {.rvalid = true, .rdata = 1}}}, "read data changed"},
    {{[1] = {{.awvalid = true}, {.awready = true}}, {.slave.bvalid = true}},
     "before its address and data"},
    {{WRITE, {{.bready = true}, {.bvalid = true}}, {.slave.bvalid = true}},
     "before its address and data"},
    {{[2] = {.slave.rvalid = true}}, "before its address"},
    {{[1] = READ, {.slave = {.rvalid = true, .rresp = 2}}}, "not OKAY"},
    {{[1] = {.master.awvalid = true}}, "write address changed"},
    {{[1] = {.master.wvalid = true}, {.master = {.wvalid = true, .wstrb = 1}}},
     "write data changed"},
    {{[1] = {.master.arvalid = true}}, "read address changed"},
};

START_TEST(each_breach_is_named_at_its_edge)
{
    bus_checker c = {0};
    const edge *e = breaches[_i].edges;
    ck_assert_pstr_eq(bus_checker_edge(&c, false, &e[0].master, &e[0].slave), NULL);
    ck_assert_pstr_eq(bus_checker_edge(&c, false, &e[1].master, &e[1].slave), NULL);
    const char *rule = bus_checker_edge(&c, false, &e[2].master, &e[2].slave);
    ck_assert_ptr_nonnull(rule);
    ck_assert_contains(rule, breaches[_i].rule);
}

const char *add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, each_breach_is_named_at_its_edge, 0, COUNT(breaches));
    return "bus checker";
}
