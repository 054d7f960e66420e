# Format and static analysis of all C, C++ and shell. `make lint-tidy/FILE` checks one file.

$(call needs,lint format,clang-format)
$(call needs,lint,clang-tidy shellcheck)

C_FILES := $(shell find $(FOLDERS) -name '*.[ch]' -o -name '*.cpp')
SHELL_FILES := $(shell grep -rlE '^#!.*(/bin/sh|bash)' .ci $(FOLDERS))

# A fragment sets TIDY_FLAGS on its own lint-tidy/FILE targets where they need more.
TIDY_TARGETS := $(addprefix lint-tidy/,$(filter %.c %.cpp,$(C_FILES)))
$(TIDY_TARGETS): lint-tidy/%: %
	@echo "  TIDY  $<"
	$(Q)clang-tidy --quiet $< -- $(if $(filter %.c,$<),-std=c11,-std=c++17) $(PROJECT_CPPFLAGS) \
	    $(TIDY_FLAGS) 2>&1 | { ! grep -v ' generated\.$$'; }

lint-format:
	$(Q)clang-format --dry-run --Werror $(C_FILES)

lint-shell:
	$(Q)shellcheck --external-sources $(SHELL_FILES)

format: ## format all C and C++
	$(Q)clang-format -i $(C_FILES)

.PHONY: $(TIDY_TARGETS) lint-format lint-shell format
LINTS += lint-format lint-shell $(TIDY_TARGETS)
