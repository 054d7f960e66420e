# Installing, the source tarball and the Debian package.

$(call needs,deb test,dpkg-dev)

PREFIX ?= /usr/local
DIST := sedlcd-$(VERSION)
SHARE := share/sedlcd

# $(call into,FOLDER,FILES) and $(call below,FOLDER,FILES) give SOURCE:DESTINATION pairs. The second
# keeps each file's path.
into = $(foreach file,$(2),$(file):$(1)/$(notdir $(file)))
below = $(foreach file,$(2),$(file):$(1)/$(file))

INSTALLED = $(call into,bin,$(TOOL)) \
    $(call into,share/man/man1,$(MAN_PAGE)) \
    $(call into,include,$(LIB_HEADER)) \
    $(join $(SYSTEMC_HEADERS),$(SYSTEMC_HEADERS:sim/front/systemc/%=:include/%)) \
    $(call into,lib,$(LIB_STATIC) $(BUILD)/lib/$(LIB_SONAME) $(LIB_SHARED)) \
    $(call into,lib/pkgconfig,$(LIB_PC)) \
    $(call below,$(SHARE),$(sort $(RTL_SOURCES) $(RTL_HEADERS) $(wildcard rtl/fpga/*.v rtl/fpga/*.vh rtl/fpga/*.pcf))) \
    $(call below,$(SHARE),$(wildcard waves/*.gtkw waves/filters/*)) \
    $(call into,$(SHARE)/samples,$(wildcard tb/samples/*)) \
    $(call below,share/doc/sedlcd,README.md $(wildcard docs/*))

install: all lib man ## install under PREFIX (/usr/local), staged in DESTDIR if that is set
	$(Q)sim/package/files install "$(DESTDIR)" "$(PREFIX)" $(INSTALLED)
	@echo "Installed. Try: sedlcd run \"$(PREFIX)/$(SHARE)/samples/sed1565.lcd\" --part sed1565"

uninstall: ## remove what install put there
	$(Q)sim/package/files uninstall "$(DESTDIR)" "$(PREFIX)" $(INSTALLED)

dist: ## pack the source as build/sedlcd-VERSION.tar.gz
	@mkdir -p $(BUILD)
	$(Q)tar --create --gzip --file $(BUILD)/$(DIST).tar.gz --sort=name --owner=0 --group=0 \
	    --numeric-owner --transform 's|^|$(DIST)/|S' \
	    Makefile README.md .ci .clang-format .clang-tidy .gitignore docs $(FOLDERS)
	@echo "$(BUILD)/$(DIST).tar.gz"

deb: all lib man ## build the Debian package in build/
	$(Q)rm -rf $(BUILD)/deb
	$(Q)sim/package/files install $(BUILD)/deb/root /usr $(INSTALLED)
	$(Q)sim/package/make-deb $(BUILD)/deb $(VERSION) $(BUILD)

test-install: all lib man
	$(Q)tb/support/run-suite $@ bash tb/user/package/install.sh

test-dist:
	$(Q)tb/support/run-suite $@ bash tb/user/package/dist.sh

.PHONY: install uninstall dist deb test-install test-dist
TESTS += test-install
CI_TARGETS += test-dist
