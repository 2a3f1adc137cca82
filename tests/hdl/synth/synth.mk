# Yosys maps each block on its own; `make synth BLOCKS=keccak` maps one. Logs stay in build/synth/.

BLOCKS ?= blake keccak cubehash lyra2 lyra2mod lyra2_iterative skein bmw fabric

# How a block is elaborated, where that is not simply as NAME_core.
elaborate.lyra2mod := chparam -set Mod 1 lyra2_core; hierarchy -check -top lyra2_core
elaborate.fabric := hierarchy -check -top miner; blackbox *_core *_core?Mod=* *_core?Phase=*
elaborate = $(or $(elaborate.$(1)),hierarchy -check -top $(1)_core)
synth_scripts = $(patsubst %,tests/hdl/synth/%.ys,check map $(if $(filter lyra2%,$(1)),matrix))

.PHONY: synth synth-report

synth: ## Synthesise each core and the fabric for UltraScale+, and count LUTs
	$(call need,yosys)
	$(submake) synth-report

synth-report: $(BLOCKS:%=$(BUILD)/synth/%.cells)
	@awk -f tests/hdl/synth/report.awk $^

$(BUILD)/synth/%.cells: $(RTL) $(wildcard tests/hdl/synth/*.ys)
	@mkdir -p $(@D)
	$(call say,SYNTH,$*) yosys -qq -l $(@:.cells=.log) \
	    -p 'read_verilog -sv -defer $(RTL); $(call elaborate,$*)' \
	    $(foreach script,$(call synth_scripts,$*),-p 'script $(script)') \
	    -p 'tee -o $@ stat'
