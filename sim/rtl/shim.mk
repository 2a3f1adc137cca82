# Compiles what Verilator wrote into joined.so. Reading Verilator's headers takes a second for each
# file, so files are joined: the start-up code into one, and the rest into one for each module. A
# core's file is then the same in most designs, and ccache, if it is installed, compiles it once.

include Vtop.mk

OBJCACHE := $(if $(shell command -v ccache),ccache)
OPT_FAST := -O2
OPT_SLOW := -O0
OPT_GLOBAL := -O1

# shim.cpp takes over $stop and $finish. What the RTL prints must stay out of reports.
CPPFLAGS += -fPIC -fvisibility=hidden -ftls-model=local-dynamic -w \
    -DVL_USER_FATAL -DVL_USER_STOP -DVL_USER_FINISH '-DVL_PRINTF(...)=fprintf(stderr,__VA_ARGS__)'

parts := $(filter-out Vtop Vtop___024root% Vtop__%,$(VM_CLASSES_FAST))
modules := $(sort $(foreach part,$(parts),$(firstword $(subst __DepSet, ,$(part)))))
compile = printf '\#include "%s.cpp"\n' $(1) >$(@:.o=.cpp) && \
    $(OBJCACHE) $(CXX) $(CXXFLAGS) $(CPPFLAGS) $(2) -c -o $@ $(@:.o=.cpp)

joined.so: joined_top.o $(modules:%=joined_%.o) joined_start.o $(VK_GLOBAL_OBJS)
	$(CXX) $(LDFLAGS) -shared -o $@ $^ $(LDLIBS) $(LIBS)

joined_top.o:
	$(call compile,$(filter-out Vtop $(parts),$(VM_CLASSES_FAST)),$(OPT_FAST))

# The top module's ports, which Verilator declares as in VL_INW(&data,255,0,8).
ports.inc:
	sed -nE 's/^ *VL_(IN|OUT|INOUT)[0-9W]*\(&(\w+),(-?[0-9]+),(-?[0-9]+).*/PORT(\1, \2, \3, \4)/p' \
	    Vtop.h >$@

joined_start.o: ports.inc
	$(call compile,$(VM_CLASSES_SLOW) $(VM_SUPPORT_SLOW) $(VM_SUPPORT_FAST) Vtop shim,$(OPT_SLOW))

$(modules:%=joined_%.o): joined_%.o:
	$(call compile,$(filter $* $*__DepSet%,$(parts)),$(OPT_FAST))
