# The shape of sim/: its layers, and that it asks a part what it can do and never who it is.

lint-layers:
	$(Q)tb/quality/structure/layers sim

.PHONY: lint-layers
LINTS += lint-layers
