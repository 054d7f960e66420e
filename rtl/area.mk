# What each family takes of an iCE40.

$(call needs,test area,yosys jq)

RTL_CELLS := $(RTL_FAMILIES:%=$(BUILD)/synth/%.cells)

# $scopeinfo is a newer Yosys's note of a flattened instance, and no hardware.
$(BUILD)/synth/%.cells: $(BUILD)/synth/%.json
	$(Q)yosys -q -p 'read_json $<; hierarchy -top sedlcd_chip; delete t:$$scopeinfo' \
	    -p 'tee -q -o $@ stat -json'

area: $(RTL_CELLS) ## print each family's size and routed clock rates on an iCE40
	$(Q)rtl/area $^

test-rtl-synthesis: $(RTL_CELLS)

.PHONY: area
