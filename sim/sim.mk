# The model and the tool.

$(call needs,all,gcc g++ pkg-config libpng-dev libzip-dev libjansson-dev libinih-dev liblz4-dev \
    zlib1g-dev)

CFLAGS ?= -O2 -g
CXXFLAGS ?= -O2
WARNINGS := -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wformat=2 -Wundef -Wcast-qual
C_WARNINGS := $(WARNINGS) -Wstrict-prototypes -Wmissing-prototypes -Wwrite-strings -Wvla

# CI passes WERROR=-Werror. A user's newer compiler may know more warnings, and should still build.
WERROR ?=

VERILATOR_INCLUDE := $(shell verilator --getenv VERILATOR_ROOT 2>/dev/null)/include
PROJECT_CPPFLAGS := -I. -isystem $(VERILATOR_INCLUDE) -D_GNU_SOURCE -DSEDLCD_VERSION='"$(VERSION)"'

# GCC 12.2 miscompiles some loops at -O2. Its induction-variable pass can address an array from a
# base of 0 plus an offset. A later pass takes that for a null dereference, concludes that the rest
# of the function never runs and so has no effect, and drops the calls to it.
# -fno-delete-null-pointer-checks stops the second pass from drawing that conclusion.
CODE_FLAGS := -fPIC -fno-semantic-interposition -fno-delete-null-pointer-checks
PROJECT_CFLAGS = -std=c11 $(CODE_FLAGS) $(C_WARNINGS) $(WERROR) \
    $(PROJECT_CPPFLAGS) $(CPPFLAGS)

# Verilator's runtime needs libatomic when clang compiles it.
LIBS := -lpng -lzip -ljansson -linih -llz4 -lz -lm -lpthread -latomic

# All but main() goes into one archive, from which each program takes what it needs. The front ends
# that need further packages stay out, and name their objects in their own fragments.
OPTIONAL_FRONTS := sim/front/avr sim/front/verilog
CORE_SOURCES := $(filter-out %/main.c $(OPTIONAL_FRONTS:%=%/%),$(sort $(shell find model sim -name '*.c')))
CORE_OBJECTS := $(CORE_SOURCES:%.c=$(BUILD)/obj/%.o)
CORE := $(BUILD)/libcore.a

# $(call compile,FLAGS) compiles the rule's C file.
define compile
@mkdir -p $(@D)
@echo "  CC    $<"
$(Q)$(CC) $(PROJECT_CFLAGS) $(CFLAGS) $(1) -MMD -MP -c $< -o $@
endef

$(BUILD)/obj/%.o: %.c
	$(compile)

$(CORE): $(CORE_OBJECTS) sim/sim.mk
	$(Q)rm -f $@
	$(Q)$(AR) rcs $@ $(CORE_OBJECTS)

# $(call link,FLAGS) links the rule's objects and archives.
define link
@mkdir -p $(@D)
@echo "  LINK  $@"
$(Q)$(CXX) $(LDFLAGS) $(filter %.o,$^) $(filter %.a,$^) $(1) $(LIBS) -o $@
endef

RTL_ARCHIVE := $(BUILD)/rtl/librtl.a

# A pin change passes through a dozen files, so the tool alone gets link-time optimisation. That
# needs CC and CXX to be one GCC, which then names the same lto-wrapper. `make LTO=` links sooner.
lto_wrapper = $(filter /%,$(shell $(1) -print-prog-name=lto-wrapper 2>/dev/null))
LTO := $(if $(filter $(call lto_wrapper,$(CC)),$(call lto_wrapper,$(CXX))),-flto=auto)
TOOL_OBJ := $(BUILD)/obj$(if $(LTO),/lto)

$(BUILD)/obj/lto/%.o: %.c
	$(call compile,$(LTO))

$(TOOL): $(patsubst %.c,$(TOOL_OBJ)/%.o,sim/front/cli/main.c $(CORE_SOURCES)) $(RTL_ARCHIVE)
	$(call link,$(LTO))

# The headers that each object depends on. Tests and `make fresh-root` keep other trees in $(BUILD).
-include $(shell find $(BUILD) -name scratch -prune -o -name roots -prune -o \
    -name '*.d' -path '*obj/*' -print 2>/dev/null)
