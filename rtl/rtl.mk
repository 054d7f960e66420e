# The cores: their sources, lint and synthesis.

$(call needs,test lint area,yosys iverilog)

RTL_SOURCES := rtl/sedlcd_core.v rtl/sedlcd_chip.v \
    $(sort $(wildcard rtl/bus/*.v rtl/display/*.v rtl/sed*/*.v))
RTL_HEADERS := rtl/sedlcd_parts.vh

# Each row of the part table, as FAMILY:NAME.
RTL_ROWS := $(shell sed -n 's/^ *"\([^"]*\)": *row = sedlcd_row. *\([0-9]*\),.*/\2:\1/p' $(RTL_HEADERS))
rtl_family = $(patsubst $(1):%,%,$(filter $(1):%,$(RTL_ROWS)))
RTL_FAMILY_NUMBERS := $(sort $(foreach row,$(RTL_ROWS),$(firstword $(subst :, ,$(row)))))

# A family goes by the name of its first part: RTL_PARTS_sed1565 lists the SED1565's.
RTL_FAMILIES := $(foreach number,$(RTL_FAMILY_NUMBERS),$(firstword $(call rtl_family,$(number))))
$(foreach number,$(RTL_FAMILY_NUMBERS),\
    $(eval RTL_PARTS_$(firstword $(call rtl_family,$(number))) := $(call rtl_family,$(number))))
RTL_PARTS := $(foreach family,$(RTL_FAMILIES),$(RTL_PARTS_$(family)))

RTL_LINTS := $(RTL_PARTS:%=lint-rtl/%)
$(RTL_LINTS): lint-rtl/%:
	$(Q)verilator --lint-only -Wall --default-language 1364-2005 -Irtl --top-module sedlcd_chip \
	    -GPART='"$*"' $(RTL_SOURCES)

lint-rtl: $(RTL_LINTS)

.PHONY: lint-rtl $(RTL_LINTS)
LINTS += lint-rtl

# $(call synthesize,MODULE) makes a part's iCE40 netlist, with Yosys's log beside it. Its top is
# named sedlcd_chip either way.
define synthesize
@mkdir -p $(@D)
@echo "  SYNTH $(basename $(@F))"
$(Q)yosys -q -l $(@:.json=.log) -p 'read_verilog -defer -Irtl $(RTL_SOURCES)' \
    -p 'chparam -set PART "$*" $(1); synth_ice40 -top $(1); check -assert' \
    -p 'rename -top sedlcd_chip; write_json $@'
endef

$(BUILD)/synth/%.json: $(RTL_SOURCES) $(RTL_HEADERS)
	$(call synthesize,sedlcd_chip)

$(BUILD)/synth/%-core.json: $(RTL_SOURCES) $(RTL_HEADERS)
	$(call synthesize,sedlcd_core)

area-core: $(RTL_FAMILIES:%=$(BUILD)/synth/%-core.cells) ## print each family's size with plain outputs
	$(Q)rtl/area $^

.PHONY: area-core
