# Mutation: faults seeded in the RTL's netlist, which the tests must find. See docs/verification.md.

PACKAGES += yosys iverilog

# Between them these parts have every block, both types of clock and split commons.
MUTATED_PARTS := sed1504 sed1520 sed1521aa sed1526 sed1565 sed1575
MUTANTS_A_PART ?= 70
MUTATION_SEED ?= 1
MUTATION := $(BUILD)/mutation/seed-$(MUTATION_SEED)-of-$(MUTANTS_A_PART)

$(MUTATION)/%/design.il: tb/quality/mutation/elaborate.ys $(RTL_SOURCES) $(RTL_HEADERS)
	@mkdir -p $(@D)
	@echo "  YOSYS $@"
	$(Q)yosys -q -p 'read_verilog -defer -Irtl $(RTL_SOURCES); chparam -set PART "$*" sedlcd_chip' \
	    -p 'script $<; write_rtlil $@'

$(MUTATION)/%/mutants.tsv: $(MUTATION)/%/design.il tb/quality/mutation/sample.awk
	$(Q)yosys -qq $< -p 'mutate -list 1000000 -mode inv -o $(@D)/bits.txt'
	$(Q)awk -v part=$* -v seed=$(MUTATION_SEED) -v count=$(MUTANTS_A_PART) \
	    -f tb/quality/mutation/sample.awk $(@D)/bits.txt >$@

# All of a part's mutants go into one netlist. Its input `mutant` picks one by its line; 0 is none.
$(MUTATION)/%/mutate.ys: $(MUTATION)/%/mutants.tsv
	$(Q)awk -F '\t' '{ print "mutate -ctrl mutant 16 " NR " " $$5 }' $< >$@

$(MUTATION)/%/netlist.v: $(MUTATION)/%/mutate.ys tb/quality/mutation/switch.sed
	$(Q)yosys -q $(@D)/design.il -p 'script $<; delete -port w:mutant; write_verilog -noattr $@'
	$(Q)sed -i -f tb/quality/mutation/switch.sed $@

$(MUTATION)/%/miter.aig: $(MUTATION)/%/mutate.ys tb/quality/mutation/miter.ys
	@echo "  YOSYS $@"
	$(Q)yosys -q $(@D)/design.il -p 'copy sedlcd_chip true; script $<' \
	    -p 'script tb/quality/mutation/miter.ys; write_aiger -symbols $@'

MUTANT_OBJECTS := $(MUTATED_PARTS:%=$(MUTATION)/%/verilated.o)
$(foreach part,$(MUTATED_PARTS),$(eval $(call verilated_group,$(MUTATION)/$(part)/verilated,$(part),\
    $(MUTATION)/$(part)/netlist.v,-Wno-fatal -Wno-lint -Wno-UNOPTFLAT,-O1)))
$(eval $(call verilated_archive,$(MUTATION)/librtl.a,$(MUTANT_OBJECTS)))

$(MUTATION)/sedlcd: $(BUILD)/obj/sim/front/cli/main.o $(BUILD)/obj/tb/quality/mutation/no_shrink.o $(CORE) \
    $(MUTATION)/librtl.a
	$(link)

$(MUTATION)/scenarios: $(SCENARIO_OBJECTS) $(TEST_SUPPORT) $(CORE) $(MUTATION)/librtl.a
	$(call link,-lcmocka)

mutate: $(MUTATION)/sedlcd $(MUTATION)/scenarios $(MUTATED_PARTS:%=$(MUTATION)/%/miter.aig)
mutate: ## seed faults in the RTL, and see that the tests find them
	$(Q)USUAL_DRAW=$(if $(filter-out file,$(origin MUTATION_SEED) $(origin MUTANTS_A_PART)),,yes) \
	    nice tb/quality/mutation/run $(MUTATION) $(MUTATED_PARTS)

.PHONY: mutate
