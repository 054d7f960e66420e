# The iCEBreaker bitstream. docs/fpga.md describes the variables.

$(call needs,fpga prog area test-slow test-fpga,yosys nextpnr-ice40 fpga-icestorm jq)

FPGA_SOURCES := $(sort $(wildcard rtl/fpga/*.v)) $(RTL_SOURCES)
FPGA_CHECKER := $(BUILD)/fpga/check-pins
FPGA_CHECK = $(FPGA_CHECKER) $(if $(SHIFTER),--shifter '$(SHIFTER)')
SEEDS ?= $(shell seq 12)
export FPGA_MHZ := 50.25

FPGA_PARAMETERS := PART OUTPUT BUS ROLE CLOCK
FPGA_CHOICES_PART := $(RTL_PARTS)
FPGA_CHOICES_OUTPUT := vga panel
FPGA_CHOICES_BUS := 8080 6800 serial
FPGA_CHOICES_ROLE := master slave
FPGA_CHOICES_CLOCK := internal external

# Checks each value alone. The checker and the board top refuse those that the part lacks.
ifneq ($(filter fpga prog fpga-sim,$(MAKECMDGOALS)),)
$(foreach name,$(FPGA_PARAMETERS),\
    $(if $(or $(word 2,$($(name))),$(filter-out $(FPGA_CHOICES_$(name)),$($(name)))),\
        $(error $(name)=$($(name)) is not one of: $(FPGA_CHOICES_$(name)))))
$(if $(shell echo '$(DUTY)' | grep -vxE '[0-9]{0,3}'),\
    $(error DUTY=$(DUTY) is not a number of rows such as 33))
$(if $(shell printf '%s\n' $(VDD:%='%') | grep -vxE '([0-9]+(\.[0-9]+)?V?)?'),\
    $(error VDD=$(VDD) is not a voltage such as 3.3))
endif

# A board is named by its choices, such as sed1565.vga.serial. Its supply matters only to routing.
FPGA_LOGIC := $(or $(PART),sed1565).$(or $(OUTPUT),vga)$(BUS:%=.%)$(ROLE:%=.%)$(CLOCK:%=.%)$(DUTY:%=.duty%)
FPGA_BOARD := $(subst $() ,.,$(strip $(FPGA_LOGIC) $(addprefix vdd,$(subst .,v,$(VDD:V=)))))

# $(call fpga_settings,BOARD) gives its parameters, such as PART="sed1565" OUTPUT="vga".
fpga_settings = $(patsubst duty%,DUTY=%,$(filter duty%,$(subst ., ,$(1)))) \
    $(foreach name,$(FPGA_PARAMETERS),\
        $(patsubst %,$(name)="%",$(filter $(FPGA_CHOICES_$(name)),$(subst ., ,$(1)))))

# It needs none of the tool's libraries, and so neither does a bitstream.
$(FPGA_CHECKER): $(patsubst %.c,$(BUILD)/obj/%.o,$(wildcard rtl/fpga/timing/*.c model/*.c) \
        sim/base/error.c sim/base/memory.c)
	@mkdir -p $(@D)
	@echo "  LINK  $@"
	$(Q)$(CC) $(LDFLAGS) $^ -lm -o $@

# $(call fpga_update,COMMAND) leaves the target's date alone unless COMMAND prints something new.
fpga_update = mkdir -p $(@D) && text=$$($(1)) && { grep -sqxFe "$$text" $@ || echo "$$text" >$@; }

$(BUILD)/fpga/%/plan: $(FPGA_CHECKER) fpga-always
	$(Q)$(call fpga_update,$(FPGA_CHECK) $* --plan)

$(BUILD)/fpga/options: fpga-always
	$(Q)$(call fpga_update,echo '$(SEEDS) $(SHIFTER) $(FPGA_MHZ)')

$(BUILD)/fpga/%/board.json: $(BUILD)/fpga/%/plan $(FPGA_SOURCES) $(RTL_HEADERS) rtl/fpga/synth.ys
	@echo "  SYNTH $*"
	$(Q)yosys -q -l $(@D)/synth.log -p 'read_verilog -defer -Irtl $(FPGA_SOURCES)' \
	    -p 'chparam $(subst =, ,$(patsubst %,-set %,$(call fpga_settings,$*))) '"$$(cat $<) sedlcd_icebreaker" \
	    -p 'script rtl/fpga/synth.ys; write_json $@'

$(BUILD)/fpga/%/board.asc: $(BUILD)/fpga/%/board.json $(BUILD)/fpga/options $(FPGA_CHECKER) \
        rtl/fpga/icebreaker.pcf rtl/fpga/route
	@echo "  ROUTE $*"
	$(Q)rtl/fpga/route $(@D) "$(SEEDS)" $(FPGA_CHECK) $*

$(BUILD)/fpga/%/sedlcd.bin: $(BUILD)/fpga/%/board.asc
	$(Q)icepack $< $@

fpga: $(BUILD)/fpga/$(FPGA_BOARD)/sedlcd.bin ## build an iCEBreaker bitstream: PART=sed1565 BUS=8080 VDD=5
	@cat $(<D)/timing.txt
	@echo "The bitstream is $<"

prog: fpga ## load that bitstream into the board's flash
	iceprog $(BUILD)/fpga/$(FPGA_BOARD)/sedlcd.bin

$(BUILD)/fpga/%/timing.txt: $(BUILD)/fpga/%/board.asc ;

# A core has more outputs than any iCE40 has pins, so its clock rates are those of its board.
area: $(RTL_FAMILIES:%=$(BUILD)/fpga/%.vga/timing.txt)

fpga-all: $(FPGA_CHECKER) ## route every part, bus and grade, and print the timing
	$(Q)boards=$$($< --boards) && $(MAKE) $$(printf '$(BUILD)/fpga/%s/sedlcd.bin ' $$boards) && \
	    tail -n +1 $$(printf '$(BUILD)/fpga/%s/timing.txt ' $$boards)

.PHONY: fpga prog fpga-all fpga-always
