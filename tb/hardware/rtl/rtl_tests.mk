# Tests of the RTL alone: how tools take it, and what the scenarios do not reach.

$(call needs,test-slow test-rtl-constraints,opensta)

test-rtl-synthesis:
	$(Q)tb/support/run-suite $@ bash tb/hardware/rtl/synthesis.sh $(RTL_FAMILIES)

test-rtl-mapping: $(BUILD)/synth/sed1565-core.cells
	$(Q)tb/support/run-suite $@ bash tb/hardware/rtl/mapping.sh "$(RTL_FAMILIES)" $(RTL_SOURCES)

test-rtl-tops:
	$(Q)tb/support/run-suite $@ bash tb/hardware/rtl/tops.sh $(RTL_SOURCES)

test-rtl-constraints:
	$(Q)tb/support/run-suite $@ bash tb/hardware/rtl/constraints.sh $(RTL_SOURCES)

test-rtl-short-resets: $(TOOL)
	$(Q)tb/support/run-suite $@ bash tb/hardware/rtl/short_resets.sh

test-rtl-parameters:
	$(Q)tb/support/run-suite $@ bash tb/hardware/rtl/parameters.sh $(RTL_SOURCES)

test-rtl-rising-edge:
	$(Q)tb/support/run-suite $@ bash tb/hardware/rtl/rising_edge.sh "$(RTL_FAMILIES)" $(RTL_SOURCES)

FOUR_STATE_PARTS := $(RTL_FAMILIES) sed1521 sbn1661 st7567 uc1701

test-rtl-four-state:
	$(Q)tb/support/run-suite $@ bash tb/hardware/rtl/four_state.sh "$(FOUR_STATE_PARTS)" $(RTL_SOURCES)

RTL_TESTS := test-rtl-synthesis test-rtl-parameters test-rtl-four-state test-rtl-tops \
    test-rtl-short-resets test-rtl-rising-edge
SLOW_RTL_TESTS := test-rtl-mapping test-rtl-constraints

.PHONY: $(RTL_TESTS) $(SLOW_RTL_TESTS)
TESTS += $(RTL_TESTS)
CI_TARGETS += $(SLOW_RTL_TESTS)
