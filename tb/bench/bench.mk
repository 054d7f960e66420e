# Benchmarks. They print figures and judge nothing.

$(call needs,bench,gtkwave sigrok-cli)

BENCH_PROGRAMS := $(addprefix $(BUILD)/bench/,measure redraw write_rate)

$(BENCH_PROGRAMS): $(BUILD)/bench/%: $(BUILD)/obj/tb/bench/%.o $(LIB_STATIC)
	$(link)

bench: $(TOOL) $(BENCH_PROGRAMS) ## measure speed and memory beside vcd2fst and sigrok-cli
	$(Q)tb/bench/run

.PHONY: bench
