# The shape of sim/: its layers, and that it asks a part what it can do and never who it is.

lint-layers lint-identities: lint-%:
	$(Q)tb/quality/structure/$* sim

test-structure:
	$(Q)tb/support/run-suite $@ bash tb/quality/structure/structure.sh

.PHONY: lint-layers lint-identities test-structure
LINTS += lint-layers lint-identities
TESTS += test-structure
