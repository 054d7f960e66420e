# A build on deliberately broken RTL, which the scoreboard must catch.

BROKEN := $(BUILD)/broken

$(BROKEN)/rtl.v: tb/quality/seeded/faults.sed $(RTL_SOURCES)
	@mkdir -p $(@D)
	$(Q)sed -f $^ >$@

$(eval $(call verilated_group,$(BROKEN)/sed1565,sed1565,$(BROKEN)/rtl.v,,-O1))
$(eval $(call verilated_archive,$(BROKEN)/librtl.a,$(BROKEN)/sed1565.o))

$(BROKEN)/sedlcd: $(BUILD)/obj/sim/front/cli/main.o $(CORE) $(BROKEN)/librtl.a
	$(link)

test-broken-rtl: $(BROKEN)/sedlcd $(TOOL)
	$(Q)tb/support/run-suite $@ bash tb/quality/seeded/broken_rtl.sh $<

.PHONY: test-broken-rtl
TESTS += test-broken-rtl
