# Each folder's own *.mk holds its rules. `make help` lists the targets.

VERSION := 1.0.0
BUILD ?= build
TOOL := $(BUILD)/sedlcd

.DEFAULT_GOAL := all
.DELETE_ON_ERROR:
.SECONDARY:
MAKEFLAGS += --no-builtin-rules --no-print-directory

# Use every core, unless another make is sharing out the jobs.
ifeq ($(MAKELEVEL),0)
MAKEFLAGS += -j$(shell nproc)
endif

# `make V=1` shows each command.
Q := $(if $(V),,@)

FOLDERS := model rtl sim tb waves

# With `deps` among the goals, the others wait for it in a make of their own, which then also sees
# what it installed. The rest of this file is for all other calls.
GOALS := $(filter-out deps,$(or $(MAKECMDGOALS),all))
ifneq ($(and $(filter deps,$(MAKECMDGOALS)),$(GOALS)),)

.PHONY: deps $(GOALS)
$(GOALS): deps
	@:
deps:
	@$(MAKE) deps DEPS_OF='$(GOALS)'
	@$(MAKE) $(GOALS)

else

# The fragments. Each adds its suites to TESTS, LINTS or CI_TARGETS, and names the Debian packages
# of its goals with $(call needs,GOALS,PACKAGES).

TESTS :=
LINTS :=
CI_TARGETS :=
needs = $(foreach goal,$(1),$(eval NEEDS_$(goal) += $(2)))
packages_of = $(foreach goal,$(1),$(NEEDS_$(goal)))

FIRST_FRAGMENTS := rtl/rtl.mk sim/sim.mk sim/bench/verilated/verilated.mk tb/tb.mk
include $(FIRST_FRAGMENTS)
include $(filter-out $(FIRST_FRAGMENTS),$(sort $(shell find $(FOLDERS) -name "*.mk")))

# A missing or old tool gets one line here, not a compiler's errors later.

GOALS_WITHOUT_THE_TOOL := help clean dist uninstall format fresh-root fpga prog formal area
CHECKED_GOALS := $(if $(filter-out $(GOALS_WITHOUT_THE_TOOL),$(GOALS)),all) $(GOALS)
ifneq ($(CHECK_TOOLS),no)
COMPLAINT := $(shell CC='$(CC)' CXX='$(CXX)' .ci/packages check $(call packages_of,$(CHECKED_GOALS)))
$(if $(COMPLAINT),$(error $(COMPLAINT). See `make deps $(GOALS)` in docs/install.md))
endif

# The goals that span the folders.

.PHONY: all deps test test-slow lint clean help

all: $(TOOL) ## build the tool

# A goal takes the tool's packages, its own, and those of its first word: test-man takes test's.
FIRST_WORDS = $(foreach goal,$(DEPS_OF),$(firstword $(subst -, ,$(goal))))
EVERY_GOAL = $(patsubst NEEDS_%,%,$(filter NEEDS_%,$(.VARIABLES)))
DEPS_GOALS = $(if $(DEPS_OF),all $(DEPS_OF) $(FIRST_WORDS),$(EVERY_GOAL))

deps: ## install the Debian packages that the other goals need, or with no other goal all of them
	@.ci/packages install $(sort $(call packages_of,$(DEPS_GOALS)))

test: $(TESTS) ## run all tests
	@echo "All $(words $(TESTS)) test suites passed."

test-slow: $(CI_TARGETS) ## run the checks that take minutes: proofs, routing, the tarball with clang

lint: $(LINTS) ## check the format, and run clang-tidy, Verilator's lint and shellcheck

clean: ## remove all that was built
	rm -rf $(BUILD)

help: ## list these targets
	@sed -n 's/^\([a-z-]*\):.*## \(.*\)/\1\t\2/p' $(filter Makefile %.mk,$(MAKEFILE_LIST)) | \
	    sort | expand -t 14

endif
