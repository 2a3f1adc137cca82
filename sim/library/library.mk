# liblyra2sim: the objects of this folder, and whatever they need from the tool's archive.

VERSION := $(shell sed -n 's/^.define LYRA2SIM_VERSION "\(.*\)"/\1/p' sim/library/lyra2sim.h)
# Changes only when a program built against an earlier release would break.
SONAME := liblyra2sim.so.0
LIBRARY_LIBS := -ljansson -linih -lm -pthread
LIBRARIES := $(BUILD)/liblyra2sim.a $(BUILD)/liblyra2sim.so
OBJCOPY ?= objcopy

.PHONY: library

library: $(LIBRARIES) ## Build liblyra2sim, static and shared

# As one object, so that the inner names can be local and never clash with a user's.
$(BUILD)/liblyra2sim.o: $(call objects,$(call find,sim/library,*.c)) $(ARCHIVE)
	$(call say,LD,$@) $(CC) -r -nostdlib -o $@ $^
	@$(OBJCOPY) --wildcard --keep-global-symbol='lyra2sim_*' $@

$(BUILD)/liblyra2sim.a: $(BUILD)/liblyra2sim.o
	@rm -f $@
	$(call say,AR,$@) $(AR) qcs $@ $<

$(BUILD)/$(SONAME): $(BUILD)/liblyra2sim.o sim/library/exports.map
	$(call say,LD,$@) $(CC) $(CFLAGS) $(LDFLAGS) -shared -o $@ $< $(LIBRARY_LIBS) \
	    -Wl,-soname,$(SONAME),--version-script=sim/library/exports.map,--no-undefined

$(BUILD)/liblyra2sim.so: $(BUILD)/$(SONAME)
	@ln -sf $(SONAME) $@
