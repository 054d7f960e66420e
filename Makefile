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

# Fragments add to these.
TESTS :=
LINTS :=
CI_TARGETS :=

# A fragment names the Debian packages of its goals with $(call needs,GOALS,PACKAGES).
needs = $(foreach goal,$(1),$(eval NEEDS_$(goal) += $(2)))
packages_of = $(foreach goal,$(1),$(NEEDS_$(goal)))
PACKAGES :=

# With `deps` among the goals, the others wait for it in a make of their own, which then also sees
# what it installed.
ifneq ($(and $(filter deps,$(MAKECMDGOALS)),$(filter-out deps,$(MAKECMDGOALS))),)

.PHONY: $(MAKECMDGOALS) after-deps
$(MAKECMDGOALS): after-deps
	@:
after-deps:
	@$(MAKE) deps DEPS_OF='$(filter-out deps,$(MAKECMDGOALS))'
	@$(MAKE) $(filter-out deps,$(MAKECMDGOALS))

else

FIRST_FRAGMENTS := rtl/rtl.mk sim/sim.mk sim/bench/verilated/verilated.mk tb/tb.mk
include $(FIRST_FRAGMENTS)
include $(filter-out $(FIRST_FRAGMENTS),$(sort $(shell find $(FOLDERS) -name "*.mk")))

# A missing or old tool gets one line here, not a compiler's errors later.
GOALS := $(or $(MAKECMDGOALS),all)
GOALS_WITHOUT_THE_TOOL := deps help clean dist uninstall format fresh-root fpga prog formal area
CHECKED_GOALS := $(if $(filter-out $(GOALS_WITHOUT_THE_TOOL),$(GOALS)),all) $(GOALS)
COMPLAINT := $(shell CC='$(CC)' CXX='$(CXX)' .ci/packages check $(call packages_of,$(CHECKED_GOALS)))
$(if $(COMPLAINT),$(error $(COMPLAINT). See `make deps $(GOALS)` in docs/install.md))

# `make deps GOAL` installs the tool's packages, the goal's, and those of the goal's first word:
# test-firmware takes all of test's. With no goal it installs every package.
FIRST_WORDS = $(foreach goal,$(DEPS_OF),$(firstword $(subst -, ,$(goal))))
EVERY_GOAL = $(patsubst NEEDS_%,%,$(filter NEEDS_%,$(.VARIABLES)))
DEPS_GOALS = $(if $(DEPS_OF),all $(DEPS_OF) $(FIRST_WORDS),$(EVERY_GOAL))

.PHONY: all deps test test-slow lint clean help

all: $(TOOL) ## build the tool

deps: ## install the Debian packages that the other goals need, or with no other goal all of them
	@.ci/packages install $(sort $(call packages_of,$(DEPS_GOALS)) \
	    $(if $(filter-out all demo lib install,$(or $(DEPS_OF),every)),$(PACKAGES)))

test: $(TESTS) ## run all tests
	@echo "All $(words $(TESTS)) test suites passed."

test-slow: $(CI_TARGETS) ## run the checks that take minutes: proofs, routing, the tarball

lint: $(LINTS) ## check the format, and run clang-tidy, Verilator's lint and shellcheck

clean: ## remove all that was built
	rm -rf $(BUILD)

help: ## list these targets
	@sed -n 's/^\([a-z-]*\):.*## \(.*\)/\1\t\2/p' $(filter Makefile %.mk,$(MAKEFILE_LIST)) | \
	    sort | expand -t 14

endif
