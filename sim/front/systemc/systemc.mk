# The SystemC modules are headers on the C library. They keep their paths below sim/front/systemc.

SYSTEMC_HEADERS := sim/front/systemc/sedlcd_systemc.h $(wildcard sim/front/systemc/sedlcd_systemc/*.h)
SYSTEMC_INCLUDES := $(SYSTEMC_HEADERS:sim/front/systemc/%=$(BUILD)/include/%)

$(SYSTEMC_INCLUDES): $(BUILD)/include/%: sim/front/systemc/%
	$(Q)install -D -m 644 $< $@

lib: $(SYSTEMC_INCLUDES)
