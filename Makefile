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
PACKAGES :=
TESTS :=
LINTS :=
CI_TARGETS :=

# With `deps` among the goals, the others wait for it in a make of their own, which then also sees
# what it installed.
ifneq ($(and $(filter deps,$(MAKECMDGOALS)),$(filter-out deps,$(MAKECMDGOALS))),)

.PHONY: $(MAKECMDGOALS) after-deps
$(MAKECMDGOALS): after-deps
	@:
after-deps:
	@$(MAKE) deps
	@$(MAKE) $(filter-out deps,$(MAKECMDGOALS))

else

FIRST_FRAGMENTS := rtl/rtl.mk sim/sim.mk sim/bench/verilated/verilated.mk tb/tb.mk
include $(FIRST_FRAGMENTS)
include $(filter-out $(FIRST_FRAGMENTS),$(sort $(shell find $(FOLDERS) -name "*.mk")))

.PHONY: all deps test test-slow lint clean help

all: $(TOOL) ## build the tool

deps: ## install the Debian packages that are missing
	@.ci/install-packages $(sort $(PACKAGES))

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
