# The checks of the FPGA board: its pin timing, its pictures, and the synthesized cores.

$(call needs,test,yosys)

fpga_objects = $(patsubst %,$(BUILD)/obj/tb/hardware/fpga/%.o,$(1))

# The board top. $(call fpga_verilator,BOARD) starts a command. UNOPTFLAT is waived because a two-way
# pad is a loop to a simulator.
FPGA_BENCH := tb/hardware/fpga/fixture_top.v tb/hardware/fpga/ice40_models.v $(FPGA_SOURCES)
fpga_verilator = verilator -Wno-UNOPTFLAT --default-language 1364-2005 -Irtl \
    --top-module fixture_top $(patsubst %,'-G%',$(call fpga_settings,$(1))) $(FPGA_BENCH)

$(BUILD)/fpga/%/fixture.cpp: $(FPGA_BENCH) $(RTL_HEADERS)
	@echo "  VERI  $*"
	$(Q)rm -rf $(@D)/fixture && mkdir -p $(@D)/fixture
	$(Q)$(call fpga_verilator,$*) --cc -O3 -Wno-fatal -Wno-lint --x-assign 0 --x-initial 0 \
	    --Mdir $(@D)/fixture >/dev/null
	$(Q)printf '#include "%s"\n' tb/hardware/fpga/fixture.cpp $$(cd $(@D) && echo fixture/*.cpp) >$@

$(BUILD)/fpga/%/fixture.o: $(BUILD)/fpga/%/fixture.cpp tb/hardware/fpga/fixture.cpp tb/hardware/fpga/fixture.h
	@echo "  CXX   $<"
	$(Q)$(CXX) $(VERILATED_CXXFLAGS) -O1 -w -I$(@D)/fixture -c $< -o $@

$(BUILD)/fpga/%/board-sim: $(BUILD)/fpga/%/fixture.o $(call fpga_objects,board_sim uart) \
        $(VERILATED_RUNTIME)
	$(link)

ifneq ($(filter fpga-sim,$(MAKECMDGOALS)),)
$(if $(PORT),,$(error make fpga-sim needs PORT=PATH, where it links its pseudo-terminal))
endif

fpga-sim: $(BUILD)/fpga/$(FPGA_LOGIC)/board-sim ## run the Verilated board for --port: PART=sed1565 PORT=PATH
	$(Q)exec $< '$(PORT)'

$(BUILD)/fpga/%/test-board: $(BUILD)/fpga/%/fixture.o $(call fpga_objects,test_board bench screen uart) \
        $(BUILD)/obj/rtl/fpga/timing/build.o $(CORE) $(RTL_ARCHIVE)
	$(call link,-lcmocka)

test-board/%: $(BUILD)/fpga/%/test-board
	$(Q)tb/support/run-suite test-board-$* $< $*

test-board-thorough/%: $(BUILD)/fpga/%/test-board
	$(Q)tb/support/run-suite test-board-thorough-$* $< $* thorough

# The tool again, with each family's netlist and Yosys's cell models in place of the RTL.
NETLIST_TOOL := $(BUILD)/netlist/sedlcd
NETLIST_CELLS := $(dir $(shell command -v yosys))../share/yosys/ice40/cells_sim.v
NETLIST_FLAGS := -DNO_ICE40_DEFAULT_ASSIGNMENTS --timescale 1ps/1ps -Wno-fatal -Wno-lint \
    -Wno-UNOPTFLAT -v $(NETLIST_CELLS)

# Single wires simulate faster than vectors that feed themselves. sim_top sets a PART.
$(BUILD)/netlist/%.v: $(BUILD)/synth/%.json
	@mkdir -p $(@D)
	$(Q)yosys -q -p 'read_json $<; splitnets; delete t:$$scopeinfo; opt_clean -purge; write_verilog -noattr $@'
	$(Q)sed -i '/^endmodule/i parameter PART = "$*";' $@

$(foreach family,$(RTL_FAMILIES),$(eval $(call verilated_group,$(BUILD)/netlist/$(family),$(family),\
    $(BUILD)/netlist/$(family).v,$(NETLIST_FLAGS),-O0)))
$(eval $(call verilated_archive,$(BUILD)/netlist/libnetlist.a,$(RTL_FAMILIES:%=$(BUILD)/netlist/%.o)))

$(NETLIST_TOOL): $(BUILD)/obj/sim/front/cli/main.o $(CORE) $(BUILD)/netlist/libnetlist.a
	$(link)

test-netlists: $(NETLIST_TOOL)
	$(Q)tb/support/run-suite $@ bash tb/hardware/fpga/netlists.sh

test-fpga-pins: $(FPGA_CHECKER) $(TOOL)
	$(Q)tb/support/run-suite $@ bash tb/hardware/fpga/pins.sh

test-fpga-refusals: $(FPGA_CHECKER)
	$(Q)tb/support/run-suite $@ bash tb/hardware/fpga/refusals.sh

FAULTY := $(BUILD)/fpga/sed1565.vga.faulty
$(FAULTY)/sedlcd_icebreaker.v: rtl/fpga/sedlcd_icebreaker.v tb/hardware/fpga/faults.sed
	$(Q)mkdir -p $(@D) && sed -f tb/hardware/fpga/faults.sed $< >$@

$(FAULTY)/fixture.cpp: $(FAULTY)/sedlcd_icebreaker.v
$(FAULTY)/fixture.cpp: FPGA_BENCH := $(FPGA_BENCH:rtl/fpga/sedlcd_icebreaker.v=$(FAULTY)/sedlcd_icebreaker.v)

test-fpga-port: $(TOOL) $(patsubst %,$(BUILD)/fpga/%/board-sim,sed1565.vga sed1565.vga.faulty sed1500.panel)
	$(Q)tb/support/run-suite $@ bash tb/hardware/fpga/port.sh

TESTS += test-netlists test-fpga-pins test-fpga-port test-fpga-refusals \
    test-board/sed1565.vga test-board/sed1500.panel

# What is too slow for `make test`: routing, and more parts, straps and scenes.
ROUTED_BOARDS := sed1500.panel sed1526.vga sed1565.vga
THOROUGH_BOARDS := sed1500.panel sed1503.vga.slave sed1520.panel.slave sed1521.vga sed1526.vga \
    sed1565.panel.serial sed1575.vga.6800.external sed1577.panel st7567.vga.duty33

test-fpga-routing: $(ROUTED_BOARDS:%=$(BUILD)/fpga/%/sedlcd.bin) \
        $(BUILD)/synth/sed1565.cells
	$(Q)tb/support/run-suite $@ bash tb/hardware/fpga/routing.sh $(ROUTED_BOARDS)

PORT_BOARDS := sed1520aa.vga $(filter-out %.slave sed1521%,$(THOROUGH_BOARDS))

test-fpga-traffic: $(TOOL) $(PORT_BOARDS:%=$(BUILD)/fpga/%/board-sim)
	$(Q)tb/support/run-suite $@ bash tb/hardware/fpga/traffic.sh $(PORT_BOARDS)

test-fpga: test-fpga-routing test-fpga-traffic $(THOROUGH_BOARDS:%=test-board-thorough/%) ## route three boards and simulate ten

CI_TARGETS += test-fpga

FPGA_LINTS := $(addprefix lint-fpga/,$(THOROUGH_BOARDS) \
    sed1502.vga sed1521aa.panel sed1565.vga.slave sbn1661.vga uc1701.vga st7565p.panel.duty53)
$(FPGA_LINTS): lint-fpga/%:
	$(Q)$(call fpga_verilator,$*) --lint-only -Wall

# The adapter includes a Verilated board's header.
lint-tidy/tb/hardware/fpga/fixture.cpp: $(BUILD)/fpga/sed1565.vga/fixture.cpp
lint-tidy/tb/hardware/fpga/fixture.cpp: TIDY_FLAGS := $(VERILATED_CPPFLAGS) \
    -isystem $(BUILD)/fpga/sed1565.vga/fixture

LINTS += $(FPGA_LINTS)
.PHONY: fpga-sim test-fpga-port test-fpga-traffic test-netlists test-fpga-pins test-fpga-refusals test-fpga-routing test-fpga $(FPGA_LINTS)
