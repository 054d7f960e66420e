# The Verilog modules, as a user builds them: through pkg-config, under Icarus and Verilator.

$(call needs,test lint,iverilog)

VERILOG_EXAMPLE := tb/examples/testbench/tb.v tb/examples/testbench/lcd_host.v

test-icarus test-verilator: test-%: $(LIB_FILES) $(VERILOG_MODULES) $(VPI_MODULE)
	$(Q)LDFLAGS="$(LDFLAGS)" tb/support/run-suite $@ bash tb/user/verilog/$*.sh

$(BUILD)/tb/verilog/Vclocked.h: tb/user/verilog/clocked.v
	$(Q)mkdir -p $(@D)
	$(Q)verilator --cc --Mdir $(@D) --top-module clocked $< $(lastword $(VERILOG_EXAMPLE)) \
	    sim/front/verilog/sedlcd.v

lint-tidy/tb/user/verilog/main.cpp: $(BUILD)/tb/verilog/Vclocked.h
lint-tidy/tb/user/verilog/main.cpp: TIDY_FLAGS := -isystem $(VERILATOR_INCLUDE)/vltstd \
    -isystem $(BUILD)/tb/verilog

lint-verilog-modules:
	$(Q)verilator --lint-only -Wall --timing --top-module tb $(VERILOG_EXAMPLE) \
	    sim/front/verilog/sedlcd.v

.PHONY: test-icarus test-verilator lint-verilog-modules
TESTS += test-icarus test-verilator
LINTS += lint-verilog-modules
