# PEER is cpuminer-opt built for this processor, and PEER_AVX2 the same built for AVX2.

.PHONY: bench

bench: ## Measure speed; PEER=path/to/cpuminer and PEER_AVX2=... add a CPU miner
	$(call need,$(BUILD_PACKAGES))
	$(submake) tool $(BUILD)/bench
	@PEER='$(PEER)' PEER_AVX2='$(PEER_AVX2)' $(BUILD)/bench

$(BUILD)/bench: $(call objects,$(call find,tests/bench,*.c)) $(ARCHIVE)
	$(call say,LD,$@) $(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(LIBS)
