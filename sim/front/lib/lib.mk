# The C library. $(BUILD)/include and $(BUILD)/lib are laid out as an installed prefix is.

OBJCOPY ?= objcopy
LIB_SONAME := libsedlcd.so.1
LIB_NEEDS := $(LIBS) -lstdc++
LIB_OBJECTS := $(patsubst %.c,$(BUILD)/obj/%.o,$(wildcard sim/front/lib/*.c) sim/front/verilog/instance.c)
LIB_HEADER := $(BUILD)/include/sedlcd.h $(BUILD)/include/sedlcd_sim.h
LIB_STATIC := $(BUILD)/lib/libsedlcd.a
LIB_SHARED := $(BUILD)/lib/libsedlcd.so
LIB_PC := $(BUILD)/lib/pkgconfig/sedlcd.pc
LIB_FILES := $(LIB_HEADER) $(LIB_STATIC) $(LIB_SHARED) $(LIB_PC)

# $(call lib_pc,PREFIX) is a command that prints sedlcd.pc for that prefix.
lib_pc = sed -e 's|@PREFIX@|$(1)|' -e 's|@VERSION@|$(VERSION)|' -e 's|@LIBS@|$(LIB_NEEDS)|' \
    sim/front/lib/sedlcd.pc.in

lib: $(LIB_FILES) ## build the C library, static and shared

# One object with every other name local, so that a user's own fail() or Verilator cannot clash with
# ours. C++'s shared sections are merged first, and its unique symbols made weak so that they can
# be made local.
$(BUILD)/obj/sedlcd.o: $(LIB_OBJECTS) $(CORE) $(RTL_ARCHIVE)
	@echo "  LINK  $@"
	$(Q)$(LD) -r --force-group-allocation $^ -o $@
	$(Q)$(OBJCOPY) $$(nm $@ | awk '$$2 == "u" {print "--weaken-symbol=" $$3}') $@
	$(Q)$(OBJCOPY) --strip-debug --wildcard --keep-global-symbol='sedlcd_*' $@

$(LIB_STATIC): $(BUILD)/obj/sedlcd.o
	@mkdir -p $(@D)
	$(Q)rm -f $@
	$(Q)$(AR) rcs $@ $<

$(BUILD)/lib/$(LIB_SONAME): $(BUILD)/obj/sedlcd.o sim/front/lib/sedlcd.map
	$(call link,-shared -Xlinker -soname=$(LIB_SONAME) -Xlinker --version-script=sim/front/lib/sedlcd.map \
	    -Xlinker --no-undefined -Xlinker --as-needed)

$(LIB_SHARED): $(BUILD)/lib/$(LIB_SONAME)
	$(Q)ln -sf $(LIB_SONAME) $@

$(LIB_HEADER): $(BUILD)/include/%: sim/front/lib/%
	$(Q)install -D -m 644 $< $@

$(LIB_PC): sim/front/lib/sedlcd.pc.in Makefile sim/sim.mk
	@mkdir -p $(@D)
	$(Q)$(call lib_pc,$${pcfiledir}/../..) >$@

test-lib: $(LIB_FILES)
	$(Q)CC="$(CC)" CXX="$(CXX)" LDFLAGS="$(LDFLAGS)" tb/support/run-suite $@ bash tb/examples/library.sh

lint-tidy/tb/examples/emulator.c lint-tidy/tb/examples/firmware.c: TIDY_FLAGS := -Isim/front/lib

.PHONY: lib test-lib
TESTS += test-lib
