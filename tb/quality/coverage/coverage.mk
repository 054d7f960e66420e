# Coverage of the RTL, of the C and of the functional bins. See docs/verification.md.

$(call needs,coverage,gcovr)

COVERAGE := $(BUILD)/coverage
export COVERAGE_FOLDER ?= $(abspath $(COVERAGE)/counts)

coverage: $(COVERAGE)/c.tsv $(COVERAGE)/bins.tsv $(COVERAGE)/rtl.tsv ## measure the tests' coverage, and fail on a hole
	$(Q)awk -f tb/quality/coverage/report.awk tb/quality/coverage/exclusions.txt $^

# The RTL. Between them these parts have every block, and every signal at its widest.

COVERED_PARTS := sed1577 sed1575 sed1565 sed1528b sed1526 sed1521aa sed1520 sed1504 sed1502 \
    st7565r uc1701 sbn1661
$(foreach part,$(COVERED_PARTS),$(eval $(call verilated_group,$(COVERAGE)/rtl/$(part),$(part),\
    $(RTL_SOURCES),--coverage-line --coverage-toggle,\
    -O0 -DVM_COVERAGE -include tb/quality/coverage/counted_variant.h)))
COUNTED_OBJECTS := $(COVERED_PARTS:%=$(COVERAGE)/rtl/%.o)
$(COUNTED_OBJECTS): tb/quality/coverage/counted_variant.h
$(eval $(call verilated_archive,$(COVERAGE)/rtl/librtl.a,$(COUNTED_OBJECTS)))

COUNTED_RTL := $(BUILD)/obj/verilator/verilated_cov.o $(CORE) $(COVERAGE)/rtl/librtl.a

$(COVERAGE)/rtl/sedlcd: $(BUILD)/obj/sim/front/cli/main.o $(COUNTED_RTL)
	$(link)

$(COVERAGE)/rtl/scenarios: $(SCENARIO_OBJECTS) $(TEST_SUPPORT) $(COUNTED_RTL)
	$(call link,-lcmocka)

$(COVERAGE)/rtl/%.tsv: tb/quality/coverage/run-rtl tb/quality/coverage/rtl_points.awk tb/support/boards-of \
    $(COVERAGE)/rtl/sedlcd $(COVERAGE)/rtl/scenarios
	@echo "  COVER $*"
	$(Q)nice $< $(@D) $* >$@

$(COVERAGE)/rtl.tsv: $(COVERED_PARTS:%=$(COVERAGE)/rtl/%.tsv)
	$(Q)cat $^ >$@

# The C and the bins. A second tree, on the usual RTL, runs the suites that test the C.

BIN_OBJECTS := $(patsubst %.c,$(BUILD)/obj/%.o,$(wildcard tb/quality/coverage/*_bins.c))
COLLECTOR := $(BUILD)/obj/tb/quality/coverage/collect.o $(BIN_OBJECTS)

$(COVERAGE)/list: $(BUILD)/obj/tb/quality/coverage/list.o $(BIN_OBJECTS) $(CORE)
	$(link)

coverage-suites: $(UNIT_TESTS) $(CLI_TESTS) test-scenarios test-regress test-broken-rtl

coverage-counts: $(COLLECTOR) $(RTL_ARCHIVE)
	$(Q)rm -rf $(COVERAGE_FOLDER)
	$(Q)mkdir -p $(COVERAGE_FOLDER) $(COVERAGE)/c
	$(Q)find $(COVERAGE)/c -name '*.gcda' -delete
	$(Q)nice $(MAKE) coverage-suites BUILD=$(COVERAGE)/c CFLAGS='-Og --coverage' LTO= \
	    RTL_ARCHIVE=$(RTL_ARCHIVE) --assume-old=$(RTL_ARCHIVE) \
	    LDFLAGS='--coverage $(COLLECTOR) -Wl,--wrap=board_open,--wrap=board_close,--wrap=checker_close'

# Only whole lines count: a test of a full disk cuts some short.
$(COVERAGE)/bins.tsv: $(COVERAGE)/list coverage-counts
	$(Q){ $<; $< | sed 's/0$$/1/' | grep -Fxhf - $(COVERAGE_FOLDER)/*.bins; } | sort -u >$@

$(COVERAGE)/c.tsv: coverage-counts
	$(Q)nice gcovr --filter model/ --filter sim/ --txt $(COVERAGE)/c.txt --csv $(COVERAGE)/c.csv \
	    $(COVERAGE)/c/obj/model $(COVERAGE)/c/obj/sim
	$(Q)awk -F , -v OFS='\t' 'NR > 1 { print "C lines", $$1, $$3, $$2 }' $(COVERAGE)/c.csv >$@

.PHONY: coverage coverage-suites coverage-counts
