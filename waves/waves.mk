# The samples' waves, and GTKWave.

$(call needs,waves screenshot test coverage,gtkwave)
$(call needs,screenshot test coverage,xvfb xauth fonts-dejavu-core)
$(call needs,screenshot,imagemagick)

WAVE_FAMILIES := $(patsubst waves/%-bus.gtkw,%,$(wildcard waves/*-bus.gtkw))
WAVE_FAMILY := $(or $(FAMILY),sed1565)
WAVE_DUMP := $(BUILD)/$(if $(FAMILY)$(VIEW),waves/$(WAVE_FAMILY),demo).fst
WAVE_LAYOUT := $(if $(VIEW),waves/$(WAVE_FAMILY)-$(VIEW).gtkw,$(WAVE_DUMP:.fst=.gtkw))

ifneq ($(filter waves,$(MAKECMDGOALS)),)
$(if $(filter $(WAVE_FAMILY),$(WAVE_FAMILIES)),,$(error FAMILY is one of $(WAVE_FAMILIES)))
$(if $(filter-out bus drive,$(VIEW)),$(error VIEW is bus or drive))
endif

$(BUILD)/waves/%.fst: tb/samples/%.lcd tb/samples/%.pbm $(TOOL)
	@mkdir -p $(@D)
	$(Q)$(TOOL) run $< --part $* --bus 8080 --wave $@ --quiet

waves: $(if $(FAMILY)$(VIEW),$(WAVE_DUMP),demo) ## open the demo's waves; or FAMILY=sed1520 VIEW=bus|drive
	$(Q)waves/open $(WAVE_DUMP) $(WAVE_LAYOUT)

# $(call screenshot,DUMP,PICTURE) opens the dump's layout on a display of its own.
screenshot = SCREENSHOT=$(2) xvfb-run -a -s '-screen 0 1400x1000x24' \
    gtkwave -S waves/screenshot.tcl $(1) $(1:.fst=.gtkw)

# As in docs/blank-display.md.
$(BUILD)/waves/blank.fst: tb/samples/analyzer $(TOOL)
	@mkdir -p $(@D)
	$(Q)$< 800 | $(TOOL) run - --module dogm128 --guess-pins --pin res_n='Channel 5' --quiet \
	    --wave $@ --wave-window 480us:880us

screenshot: $(BUILD)/waves/sed1565.fst $(BUILD)/waves/blank.fst ## make the pictures in docs/ anew
	$(Q)$(TOOL) run tb/samples/sed1565.lcd --part sed1565 --png docs/demo.png --quiet
	$(Q)$(call screenshot,$(BUILD)/waves/sed1565.fst,docs/waves.png)
	$(Q)$(call screenshot,$(BUILD)/waves/blank.fst,docs/blank-display.png)

waves-size: $(TOOL) ## measure the FST of ten seconds of a still picture
	@mkdir -p $(BUILD)/waves
	$(Q)awk -f waves/still-picture.awk | \
	    $(TOOL) run - --part sed1565 --wave $(BUILD)/waves/still.fst --quiet
	@wc -c $(BUILD)/waves/still.fst

.PHONY: waves screenshot waves-size
