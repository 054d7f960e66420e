# Tests of the RTL that need no model.

test-rtl-synthesis: $(RTL_STATS)
	$(Q)tb/support/run-suite $@ bash tb/hardware/rtl/synthesis.sh $(RTL_FAMILIES)

test-rtl-parameters:
	$(Q)tb/support/run-suite $@ bash tb/hardware/rtl/parameters.sh $(RTL_SOURCES)

test-rtl-four-state:
	$(Q)tb/support/run-suite $@ bash tb/hardware/rtl/four_state.sh "$(RTL_FAMILIES) sed1521" $(RTL_SOURCES)

RTL_TESTS := test-rtl-synthesis test-rtl-parameters test-rtl-four-state

.PHONY: $(RTL_TESTS)
TESTS += $(RTL_TESTS)
