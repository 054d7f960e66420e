# The first thing that a new user runs.

.PHONY: demo
demo: $(TOOL) ## play a sample script, and leave a report, a picture and waves
	$(Q)$(TOOL) run tb/samples/sed1565.lcd --part sed1565 \
	    --png $(BUILD)/demo.png --html $(BUILD)/demo.html --wave $(BUILD)/demo.fst
	@echo
	@echo "See the report: xdg-open $(BUILD)/demo.html"
	@echo "See the glass:  xdg-open $(BUILD)/demo.png"
	@echo "See the waves:  gtkwave $(BUILD)/demo.gtkw"
