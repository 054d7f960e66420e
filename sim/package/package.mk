# Installing, the source tarball and the Debian package.

$(call needs,deb test,dpkg-dev)
$(call needs,test-slow test-dist,clang)
$(call needs,test-slow test-lintian,lintian)
$(call needs,fresh-root,debootstrap)

PREFIX ?= /usr/local
DIST := sedlcd-$(VERSION)
SHARE := share/sedlcd

# $(call into,FOLDER,FILES) and $(call below,FOLDER,FILES) give SOURCE:DESTINATION pairs. The second
# keeps each file's path.
into = $(foreach file,$(2),$(file):$(1)/$(notdir $(file)))
below = $(foreach file,$(2),$(file):$(1)/$(file))

RTL_FILES = $(sort $(shell find rtl -type f ! -perm /111 ! -name '*.mk' ! -name 'area*'))

# The fragments read before this one add their pairs to INSTALLED_TOO. Where a pair is left out for
# want of an optional package, they add it to UNINSTALLED_TOO.
INSTALLED := $(INSTALLED_TOO) $(call into,bin,$(TOOL)) \
    $(call into,share/man/man1,$(MAN_PAGE)) \
    $(call into,include,$(LIB_HEADER)) \
    $(join $(SYSTEMC_HEADERS),$(SYSTEMC_HEADERS:sim/front/systemc/%=:include/%)) \
    $(call into,lib,$(LIB_STATIC) $(BUILD)/lib/$(LIB_SONAME) $(LIB_SHARED)) \
    $(call into,lib/pkgconfig,$(LIB_PC)) \
    $(call below,$(SHARE),$(RTL_FILES) $(wildcard waves/*.gtkw waves/filters/*)) \
    $(call into,$(SHARE)/samples,$(wildcard tb/samples/*)) \
    $(call below,share/doc/sedlcd,README.md $(sort $(shell find docs -type f)))

installed-files: $(foreach pair,$(INSTALLED),$(firstword $(subst :, ,$(pair))))

install: installed-files ## install under PREFIX (/usr/local), staged in DESTDIR if that is set
	$(Q)sim/package/files install "$(DESTDIR)" "$(PREFIX)" $(INSTALLED)
	@echo "Installed. Try: sedlcd run \"$(PREFIX)/$(SHARE)/samples/sed1565.lcd\" --part sed1565"

uninstall: ## remove what install put there
	$(Q)sim/package/files uninstall "$(DESTDIR)" "$(PREFIX)" $(INSTALLED) $(UNINSTALLED_TOO)

dist: ## pack the source as build/sedlcd-VERSION.tar.gz
	@mkdir -p $(BUILD)
	$(Q)tar --create --gzip --file $(BUILD)/$(DIST).tar.gz --sort=name --owner=0 --group=0 \
	    --numeric-owner --transform 's|^|$(DIST)/|S' \
	    Makefile README.md .ci .clang-format .clang-tidy .gitignore docs $(FOLDERS)
	@echo "$(BUILD)/$(DIST).tar.gz"

deb: installed-files ## build the Debian package in build/
	$(Q)rm -rf $(BUILD)/deb
	$(Q)sim/package/files install $(BUILD)/deb/root /usr $(INSTALLED)
	$(Q)sim/package/make-deb $(BUILD)/deb $(VERSION) $(BUILD) $(VERILATOR_INCLUDE)

RELEASE ?= trixie
fresh-root: dist ## as root, run the demo and the tests in a new Debian root: RELEASE=bookworm|trixie
	$(Q).ci/fresh-root $(RELEASE) $(BUILD)/roots/$(RELEASE) $(BUILD)/$(DIST).tar.gz

test-install: installed-files
	$(Q)tb/support/run-suite $@ bash tb/user/package/install.sh

test-deps:
	$(Q)tb/support/run-suite $@ bash tb/user/package/deps.sh

test-dist:
	$(Q)tb/support/run-suite $@ bash tb/user/package/dist.sh "$(WERROR)"

test-lintian: deb
	$(Q)tb/support/run-suite $@ bash tb/user/package/lintian.sh $(VERSION)

.PHONY: installed-files install uninstall dist deb fresh-root
.PHONY: test-install test-deps test-dist test-lintian
TESTS += test-install test-deps
CI_TARGETS += test-dist test-lintian
