# Tests, linters and benchmarks. Each tests/**/test_*.c is a program of its own, so that make can
# run them side by side; `make build/tests/models/fabric/test_clocks.run` runs one.

suites = $(patsubst %.c,$(BUILD)/%.run,$(call find,$(1),test_*.c))
TEST_SUPPORT := $(BUILD)/obj/tests/support.a
SANITIZERS := -fsanitize=address,undefined -fno-sanitize-recover=all

export LYRA2SIM_TOOL := $(abspath $(TOOL))
export LYRA2SIM_DATA := $(DATA)
export LYRA2SIM_SOURCE := $(CURDIR)
export LYRA2SIM_BUILD := $(BUILD)

.PHONY: test test-data test-sanitized suites-unit suites-all suites-data

test: ## Install what is missing, and run the Check suites and end-to-end tests
	$(call need,$(TEST_PACKAGES))
	$(submake) --output-sync suites-all

test-data: ## Check the reference vectors in DATA=folder
	$(if $(DATA),,$(error name the folder of reference vectors: make test-data DATA=folder))
	$(submake) --output-sync suites-data

test-sanitized: ## Run the C suites under ASan and UBSan
	$(submake) --output-sync suites-unit BUILD=$(BUILD)/sanitized CFLAGS='-O1 -g $(SANITIZERS)'

suites-unit: $(call suites,tests/models tests/sim)
suites-all: suites-unit $(call suites,tests/hdl tests/end_to_end)
suites-data: $(call suites,tests/data)

$(call suites,tests/sim/stratum tests/end_to_end tests/data): $(TOOL)
$(BUILD)/tests/end_to_end/test_install.run: installable

$(BUILD)/tests/%.run: $(BUILD)/tests/%
	@$<

$(BUILD)/tests/%: $(BUILD)/obj/tests/%.o $(TEST_SUPPORT) $(ARCHIVE)
	@mkdir -p $(@D)
	$(call say,LD,$@) $(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(LIBS) $$(pkg-config --libs check)

$(TEST_SUPPORT): $(call objects,$(call find,tests/support,*.c))
	@rm -f $@
	$(call say,AR,$@) $(AR) qcs $@ $^

include tests/lint.mk
include tests/fuzz/fuzz.mk
include tests/hdl/synth/synth.mk
include tests/hdl/coverage/coverage.mk
include tests/hdl/mutants/mutants.mk
include tests/bench/bench.mk
