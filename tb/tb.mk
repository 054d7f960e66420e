# Unit tests, and tests of the command line.

$(call needs,test coverage mutate lint fuzz,libcmocka-dev)
$(call needs,test coverage,jq libxml2-utils)

# Each tb/directed/unit/test_NAME.c is a cmocka program: `make test-unit-NAME` runs it.
UNIT_NAMES := $(patsubst tb/directed/unit/test_%.c,%,$(wildcard tb/directed/unit/test_*.c))
TEST_SUPPORT := $(BUILD)/tb/libsupport.a
SCENARIO_OBJECTS := $(patsubst %.c,$(BUILD)/obj/%.o,$(wildcard tb/directed/scenarios/*.c))

$(TEST_SUPPORT): $(patsubst %.c,$(BUILD)/obj/%.o,$(wildcard tb/support/*.c))
	@mkdir -p $(@D)
	$(Q)rm -f $@
	$(Q)$(AR) rcs $@ $^

$(BUILD)/tb/unit/%: $(BUILD)/obj/tb/directed/unit/test_%.o $(TEST_SUPPORT) $(CORE) $(RTL_ARCHIVE)
	$(call link,-lcmocka)

UNIT_TESTS := $(UNIT_NAMES:%=test-unit-%)
$(UNIT_TESTS): test-unit-%: $(BUILD)/tb/unit/%
	$(Q)tb/support/run-suite $@ $<

# Each tb/user/cli/NAME.sh drives the tool as a user would: `make test-cli-NAME` runs it.
CLI_TESTS := $(patsubst tb/user/cli/%.sh,test-cli-%,$(wildcard tb/user/cli/*.sh))
$(CLI_TESTS): test-cli-%: tb/user/cli/%.sh $(TOOL)
	$(Q)tb/support/run-suite $@ bash $<

export BUILD
export SEDLCD := $(abspath $(TOOL))

.PHONY: $(UNIT_TESTS) $(CLI_TESTS)
TESTS += $(UNIT_TESTS) $(CLI_TESTS)
