# Directed scenarios in lockstep, on every part and bus.

SCENARIOS := $(BUILD)/tb/scenarios

$(SCENARIOS): $(SCENARIO_OBJECTS) $(TEST_SUPPORT) $(CORE) $(RTL_ARCHIVE)
	$(call link,-lcmocka)

test-scenarios: $(SCENARIOS)
	$(Q)tb/support/run-suite $@ $<

.PHONY: test-scenarios
TESTS += test-scenarios
