# Verilator's line and toggle coverage over `regress`. A seed's counts take megabytes, so seeds go
# in batches, each of which is summed and then removed.

SEEDS ?= 1000
COUNTS := $(BUILD)/coverage

.PHONY: coverage

coverage: ## Measure line and toggle coverage of the RTL over seeds 1 to SEEDS
	$(call need,$(BUILD_PACKAGES))
	$(submake) tool
	@rm -rf $(COUNTS) && mkdir -p $(COUNTS) && : >$(COUNTS)/sum
	@for first in $$(seq 1 100 $(SEEDS)); do \
	    last=$$((first + 99 < $(SEEDS) ? first + 99 : $(SEEDS))); \
	    echo "  SEEDS $$first..$$last" >&2; \
	    $(TOOL) regress --seeds $$first..$$last --line-counts $(COUNTS) >$(COUNTS)/log || \
	        { cat $(COUNTS)/log; exit 1; }; \
	    awk -f tests/hdl/coverage/sum.awk $(COUNTS)/*.dat >>$(COUNTS)/sum && rm $(COUNTS)/*.dat; \
	done
	@awk -f tests/hdl/coverage/report.awk $(COUNTS)/sum
