# The linters see all code. The compiler, with warnings as errors, sees the product.

C_FILES := $(call find,models sim tests,*.c)
FORMATTED := $(C_FILES) $(call find,models sim tests,*.h) $(call find,sim tests,*.cpp)
SCRIPTS := $(wildcard .ci/*) $(call find,sim tests traces docs,*.sh)
RTL := $(call find,hdl/cores hdl/fabric hdl/miner,*_pkg.sv)
RTL += $(filter-out $(RTL),$(call find,hdl/cores hdl/fabric hdl/miner,*.sv))
LINT_RTL := verilator --lint-only -Wall

.PHONY: lint linters lint-format lint-shell lint-rtl lint-types

lint: ## Install what is missing, and run every linter
	$(call need,$(LINT_PACKAGES))
	$(submake) --output-sync linters

linters: lint-format lint-shell lint-rtl lint-types $(C_FILES:%=tidy/%)

lint-format:
	@clang-format --dry-run -Werror $(FORMATTED)

lint-shell:
	shellcheck $(SCRIPTS)

lint-rtl:
	$(call say,LINT,hdl) $(LINT_RTL) --top-module miner $(RTL)
	@$(LINT_RTL) --top-module miner -GAlgorithm=1 -GLyra2Iterative=1 $(RTL)

lint-types:
	$(submake) tool BUILD=$(BUILD)/strict CFLAGS='$(CFLAGS) -Werror'

tidy/%:
	$(call say,TIDY,$*) clang-tidy --quiet $* -- $(LANGUAGE) 2>/dev/null
