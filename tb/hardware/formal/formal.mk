# The proofs. docs/proofs.md says what they claim and what they assume.

$(call needs,formal test-slow,yosys jq)

# Each family, and each part that is built differently from the first of its own.
FORMAL_PARTS ?= $(RTL_FAMILIES) sed1500-11-split sed1521 sed1528 sed1567 st7567 sbn1661

# These have the bus side of a part above, so by default they leave out its proofs, which are slowest.
FORMAL_SAME_BUS ?= sed1500-11-split sed1528 sed1567 sbn1661

FORMAL := $(BUILD)/formal
FORMAL_FAULTS := $(shell awk '/^[^\#]/ { print $$1 }' tb/hardware/formal/faults.txt)
FORMAL_SOURCES := $(RTL_SOURCES) $(sort $(wildcard tb/hardware/formal/*.v tb/hardware/formal/[ap]*/*.v))
FORMAL_INPUTS := $(FORMAL_SOURCES) $(RTL_HEADERS) $(wildcard tb/hardware/formal/*.vh tb/hardware/formal/flow/*)

formal_checks = $(if $(filter $1,$(FORMAL_SAME_BUS)),:(bus_drive|one_common|levels|ranges|idle_core),.)

$(FORMAL)/faults/%/results: tb/hardware/formal/faults.txt $(FORMAL_INPUTS)
	@mkdir -p $(@D)
	@echo "  SEED  $*"
	$(Q)tb/hardware/formal/flow/seed $(@D) $* $(FORMAL_SOURCES) >$@

$(FORMAL)/%/results: $(FORMAL_INPUTS)
	@mkdir -p $(@D)
	@echo "  PROVE $*"
	$(Q)tb/hardware/formal/flow/prove $(@D) $* '$(call formal_checks,$*)' $(FORMAL_SOURCES) >$@

FORMAL_RESULTS := $(FORMAL_PARTS:%=$(FORMAL)/%/results) $(FORMAL_FAULTS:%=$(FORMAL)/faults/%/results)

formal: $(FORMAL_RESULTS) ## prove the cores' properties, and show that each proof can fail
	$(Q)awk -f tb/hardware/formal/flow/table.awk $^

.PHONY: formal
CI_TARGETS += formal
