# Random lockstep runs over every part, bus and kind of board.

$(call needs,regress,jq)

ACCESSES ?= 100000000
SEED ?= 1
SHARD ?= 1
SHARDS ?= 1

regress: $(TOOL) ## run 100 million random accesses; SHARD=2 SHARDS=8 runs one machine's share
	$(Q)tb/random/regress/regress $(BUILD)/regress $(ACCESSES) $(SEED) $(SHARD) $(SHARDS)

test-regress: $(TOOL)
	$(Q)tb/support/run-suite $@ tb/random/regress/regress $(BUILD)/scratch/$@ 300000 1 1 1

.PHONY: regress test-regress
TESTS += test-regress
