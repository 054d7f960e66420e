# Mutation: faults seeded in the RTL's netlist, which the tests must find. See docs/mutation.md.

$(call needs,mutate,yosys iverilog jq libcmocka-dev)

# Between them these parts have every block, both types of clock, split commons and duty pins.
MUTATED_PARTS := sed1504 sed1520 sed1521aa sed1526 sed1565 sed1575 st7567 uc1701
MUTANTS_A_PART ?= 55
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

OBSERVED_SOURCES := tb/quality/mutation/observed.v $(wildcard tb/hardware/formal/assumptions/*.v)

$(MUTATION)/%/observed.aag: $(MUTATION)/%/mutate.ys $(OBSERVED_SOURCES) \
        $(addprefix tb/quality/mutation/,observed.ys ram.v)
	@echo "  YOSYS $@"
	$(Q)yosys -q $(@D)/design.il -p 'script $<' \
	    -p 'read_verilog -sv -formal -defer -Irtl -Itb/hardware/formal $(OBSERVED_SOURCES)' \
	    -p 'chparam -set PART "$*" observed; script tb/quality/mutation/observed.ys' \
	    -p 'write_aiger -ascii -zinit -symbols $@'

$(MUTATION)/%/boards: tb/support/boards-of $(MUTATION)/sedlcd
	$(Q)SEDLCD=$(MUTATION)/sedlcd $< $* >$@

MUTANT_OBJECTS := $(MUTATED_PARTS:%=$(MUTATION)/%/verilated.o)
$(foreach part,$(MUTATED_PARTS),$(eval $(call verilated_group,$(MUTATION)/$(part)/verilated,$(part),\
    $(MUTATION)/$(part)/netlist.v,-Wno-lint -Wno-UNOPTFLAT,-O1)))
$(eval $(call verilated_archive,$(MUTATION)/librtl.a,$(MUTANT_OBJECTS)))

$(MUTATION)/sedlcd: $(BUILD)/obj/sim/front/cli/main.o $(BUILD)/obj/tb/quality/mutation/no_shrink.o $(CORE) \
    $(MUTATION)/librtl.a
	$(link)

$(MUTATION)/scenarios: $(SCENARIO_OBJECTS) $(TEST_SUPPORT) $(CORE) $(MUTATION)/librtl.a
	$(call link,-lcmocka)

mutate: $(MUTATION)/scenarios $(foreach part,$(MUTATED_PARTS),$(addprefix $(MUTATION)/$(part)/,observed.aag boards))
mutate: ## seed faults in the RTL, and see that the tests find them
	$(Q)nice tb/quality/mutation/run $(MUTATION) $(MUTATED_PARTS)

.PHONY: mutate
