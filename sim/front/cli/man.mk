# The man page, from the same tables as --help.

MAN_PAGE := $(BUILD)/sedlcd.1

$(BUILD)/man/print-page: $(BUILD)/obj/sim/front/cli/man/main.o $(CORE) $(RTL_ARCHIVE)
	$(link)

$(MAN_PAGE): $(BUILD)/man/print-page
	@echo "  MAN   $@"
	$(Q)$< >$@

.PHONY: man
man: $(MAN_PAGE) ## build the man page

$(call needs,test,groff-base)

.PHONY: test-man
test-man: $(MAN_PAGE) $(TOOL)
	$(Q)tb/support/run-suite $@ bash tb/user/man/man_page.sh $(MAN_PAGE)

TESTS += test-man
