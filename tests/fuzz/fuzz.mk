# Each tests/fuzz/fuzz_NAME.c is a libFuzzer target. It starts from tests/fuzz/seeds/NAME/, if that
# exists; what it finds stays in build/fuzz/. `make fuzz FUZZERS=design` runs one.

FUZZERS ?= $(patsubst tests/fuzz/fuzz_%.c,%,$(wildcard tests/fuzz/fuzz_*.c))
FUZZ_SECONDS ?= 60

.PHONY: fuzz fuzzers

fuzz: ## Run libFuzzer on each reader for FUZZ_SECONDS
	$(call need,$(BUILD_PACKAGES) clang libclang-rt-dev)
	$(submake) --output-sync fuzzers BUILD=$(BUILD)/fuzz CC=clang \
	    CFLAGS='-O1 -g $(SANITIZERS) -fsanitize=fuzzer-no-link'

fuzzers: $(FUZZERS:%=$(BUILD)/fuzz_%.run)

$(BUILD)/fuzz_%.run: $(BUILD)/fuzz_%
	@mkdir -p $<.corpus
	$(call say,FUZZ,$*) $< -max_total_time=$(FUZZ_SECONDS) -timeout=10 -artifact_prefix=$<. \
	    $<.corpus $(wildcard tests/fuzz/seeds/$*) 2>$<.log || { tail -n 60 $<.log; exit 1; }
	@tail -n 1 $<.log

$(BUILD)/fuzz_%: $(BUILD)/obj/tests/fuzz/fuzz_%.o $(ARCHIVE)
	$(call say,LD,$@) $(CC) $(CFLAGS) -fsanitize=fuzzer $(LDFLAGS) -o $@ $^ $(LIBS)
