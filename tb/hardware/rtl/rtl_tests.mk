# Tests of the RTL that need no model.

$(call needs,test-slow test-rtl-constraints,opensta)

test-rtl-synthesis:
	$(Q)tb/support/run-suite $@ bash tb/hardware/rtl/synthesis.sh $(RTL_FAMILIES)

test-rtl-mapping:
	$(Q)tb/support/run-suite $@ bash tb/hardware/rtl/mapping.sh "$(RTL_FAMILIES)" $(RTL_SOURCES)

test-rtl-tops:
	$(Q)tb/support/run-suite $@ bash tb/hardware/rtl/tops.sh $(RTL_SOURCES)

test-rtl-constraints:
	$(Q)tb/support/run-suite $@ bash tb/hardware/rtl/constraints.sh $(RTL_SOURCES)

test-rtl-parameters:
	$(Q)tb/support/run-suite $@ bash tb/hardware/rtl/parameters.sh $(RTL_SOURCES)

test-rtl-four-state:
	$(Q)tb/support/run-suite $@ bash tb/hardware/rtl/four_state.sh "$(RTL_FAMILIES) sed1521" $(RTL_SOURCES)

RTL_TESTS := test-rtl-synthesis test-rtl-parameters test-rtl-four-state test-rtl-tops
SLOW_RTL_TESTS := test-rtl-mapping test-rtl-constraints

.PHONY: $(RTL_TESTS) $(SLOW_RTL_TESTS)
TESTS += $(RTL_TESTS)
CI_TARGETS += $(SLOW_RTL_TESTS)
