# The SystemC benches. They see the library only as a user does: through pkg-config, in $(BUILD).

$(call needs,test lint,libsystemc-dev)

# Rules are read in the order of their paths, so sim/ has been.
BENCHES := $(BUILD)/tb/systemc
BENCH_PKG_CONFIG := PKG_CONFIG_PATH=$(BUILD)/lib/pkgconfig pkg-config
BENCH_VERILATOR := -isystem $(VERILATOR_INCLUDE) -isystem $(VERILATOR_INCLUDE)/vltstd
BENCH_HOST_HEADER := $(BENCHES)/in-time/Vlcd_host.h
BENCH_CPPFLAGS := -std=c++17 -I. $(BENCH_VERILATOR) -isystem $(dir $(BENCH_HOST_HEADER))

# Unoptimised, since compiling SystemC's headers takes far longer than any bench runs.
$(BENCHES)/%.o: tb/user/systemc/%.cpp $(wildcard tb/user/systemc/*.h) $(SYSTEMC_INCLUDES) $(LIB_HEADER) $(LIB_PC)
	@mkdir -p $(@D)
	@echo "  CXX   $<"
	$(Q)$(CXX) $(BENCH_CPPFLAGS) $$($(BENCH_PKG_CONFIG) --cflags sedlcd) $(WARNINGS) $(WERROR) \
	    -c $< -o $@

define link_bench
@echo "  LINK  $@"
$(Q)$(CXX) $(LDFLAGS) $(filter %.o,$^) $$($(BENCH_PKG_CONFIG) --libs sedlcd) -lsystemc -lpthread -o $@
endef

BENCH_PROGRAMS := $(addprefix $(BENCHES)/,pins tlm platform)
$(BENCH_PROGRAMS): %: %.o | $(LIB_SHARED)
	$(link_bench)

# The host controller is built twice: as it is, and with its strobe cut.
$(BENCHES)/cut/Vlcd_host.h: HOST_PARAMETERS := -GSTROBE_CLOCKS=5\'d1
$(BENCHES)/%/Vlcd_host.h: tb/user/systemc/lcd_host.v
	@echo "  VERI  $@"
	$(Q)rm -rf $(@D) && mkdir -p $(@D)
	$(Q)verilator --sc --pins-bv 2 $(HOST_PARAMETERS) --Mdir $(@D) $<

$(BENCHES)/%/model.o: $(BENCHES)/%/Vlcd_host.h
	@echo "  CXX   $@"
	$(Q)cat $(@D)/V*.cpp >$(@:.o=.cpp)
	$(Q)$(CXX) -std=c++17 $(BENCH_VERILATOR) -w -c $(@:.o=.cpp) -o $@

$(BENCHES)/lcd_host.o: $(BENCH_HOST_HEADER)

BENCH_HOSTS := $(BENCHES)/in-time/lcd_host $(BENCHES)/cut/lcd_host
$(BENCH_HOSTS): %/lcd_host: $(BENCHES)/lcd_host.o %/model.o $(VERILATED_RUNTIME) | $(LIB_SHARED)
	$(link_bench)

test-systemc: $(BENCH_PROGRAMS) $(BENCH_HOSTS) $(LIB_SHARED)
	$(Q)tb/support/run-suite $@ bash tb/user/systemc/benches.sh

BENCH_TIDIES := $(addprefix lint-tidy/,$(wildcard tb/user/systemc/*.cpp))
$(BENCH_TIDIES): TIDY_FLAGS := $(BENCH_CPPFLAGS) -Isim/front/lib -Isim/front/systemc
lint-tidy/tb/user/systemc/lcd_host.cpp: $(BENCH_HOST_HEADER)

lint-lcd-host:
	$(Q)verilator --lint-only -Wall --default-language 1364-2005 tb/user/systemc/lcd_host.v

.PHONY: test-systemc lint-lcd-host
TESTS += test-systemc
LINTS += lint-lcd-host
