# The RTL of every part, Verilated, in one archive.

$(call needs,all,verilator)

VERILATED_CPPFLAGS := -std=c++17 -I. -isystem $(VERILATOR_INCLUDE) -isystem $(VERILATOR_INCLUDE)/vltstd
VERILATED_CXXFLAGS = $(VERILATED_CPPFLAGS) -fPIC -fno-semantic-interposition $(CPPFLAGS) $(CXXFLAGS)
VERILATED_RUNTIME := $(BUILD)/obj/verilator/verilated.o $(BUILD)/obj/verilator/verilated_threads.o
VERILATED_ADAPTER := $(BUILD)/obj/sim/bench/verilated/core.o
VERILATE := sim/bench/verilated/verilate
VERILATE_INPUTS := $(VERILATE) sim/bench/verilated/sim_top.v sim/bench/verilated/registers.vlt

# The runtime only sets models up, so it is compiled for size, which is quicker.
$(BUILD)/obj/verilator/%.o: $(VERILATOR_INCLUDE)/%.cpp
	@mkdir -p $(@D)
	@echo "  CXX   $(<F)"
	$(Q)$(CXX) $(VERILATED_CXXFLAGS) -Os -w -c $< -o $@

$(VERILATED_ADAPTER): sim/bench/verilated/core.cpp
	@mkdir -p $(@D)
	@echo "  CXX   $<"
	$(Q)$(CXX) $(VERILATED_CXXFLAGS) $(WARNINGS) $(WERROR) -MMD -MP -c $< -o $@

# $(call verilated_group,STEM,PARTS,SOURCES,VERILATOR FLAGS,COMPILER FLAGS) gives the rules for STEM.o.
define verilated_group
$(1).cpp: $(3) $$(RTL_HEADERS) $$(VERILATE_INPUTS)
	@echo "  VERI  $$@"
	$$(Q)$$(VERILATE) $$@ "$(2)" $(4) -Irtl $(3)

$(1).o: $(1).cpp sim/bench/verilated/variant.h sim/bench/verilated/core.h
	@echo "  CXX   $$<"
	$$(Q)$$(CXX) $$(VERILATED_CXXFLAGS) $(5) -w -c $$< -o $$@
endef

# $(call verilated_archive,ARCHIVE,GROUP OBJECTS) gives the rule for an archive to link after $(CORE).
# Nothing names a part's variant, so the groups join the adapter in one member.
define verilated_archive
$(1): $(2) $$(VERILATED_ADAPTER) $$(VERILATED_RUNTIME)
	$$(Q)$$(LD) -r $(2) $$(VERILATED_ADAPTER) -o $$(@:.a=.o)
	$$(Q)rm -f $$@
	$$(Q)$$(AR) rcs $$@ $$(@:.a=.o) $$(VERILATED_RUNTIME)
endef

# Evaluation is mostly short loops over the triggers, and calls of small functions.
VERILATED_SPEED := -DVL_INLINE_OPT=inline -fpeel-loops -fno-tree-vectorize

$(foreach family,$(RTL_FAMILIES),$(eval $(call verilated_group,$(BUILD)/rtl/$(family),\
    $(RTL_PARTS_$(family)),$(RTL_SOURCES),--quick-clock,$(VERILATED_SPEED))))
$(eval $(call verilated_archive,$(RTL_ARCHIVE),$(RTL_FAMILIES:%=$(BUILD)/rtl/%.o)))

lint-tidy/sim/bench/verilated/core.cpp: TIDY_FLAGS := $(VERILATED_CPPFLAGS)

lint-sim-top:
	$(Q)verilator --lint-only -Wall -Irtl --top-module sim_top sim/bench/verilated/sim_top.v $(RTL_SOURCES)

.PHONY: lint-sim-top
LINTS += lint-sim-top
