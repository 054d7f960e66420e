# The Verilog modules. Verilator finds their C side in the library; Icarus loads it as a VPI module,
# which is built only where Icarus is installed.

VERILOG_MODULES := $(BUILD)/share/sedlcd/verilog/sedlcd.v
VPI_MODULE := $(BUILD)/lib/sedlcd/sedlcd.vpi
VPI_CPPFLAGS := $(patsubst -I%,-isystem %,$(filter -I%,$(shell iverilog-vpi --cflags 2>/dev/null)))

$(VERILOG_MODULES): sim/front/verilog/sedlcd.v
	$(Q)install -D -m 644 $< $@

# It stays loaded, since the library has a handler to run at exit.
$(BUILD)/obj/sim/front/verilog/vpi.o: PROJECT_CPPFLAGS += $(VPI_CPPFLAGS)
$(VPI_MODULE): $(BUILD)/obj/sim/front/verilog/vpi.o $(LIB_SHARED)
	@mkdir -p $(@D)
	@echo "  LINK  $@"
	$(Q)$(CC) $(LDFLAGS) -shared $^ -Wl,-z,nodelete -Wl,-rpath,'$$ORIGIN/..' -o $@

lib: $(VERILOG_MODULES) $(if $(VPI_CPPFLAGS),$(VPI_MODULE))

INSTALLED_TOO += $(VERILOG_MODULES):share/sedlcd/verilog/sedlcd.v
$(if $(VPI_CPPFLAGS),,UN)INSTALLED_TOO += $(VPI_MODULE):lib/sedlcd/sedlcd.vpi

lint-tidy/sim/front/verilog/vpi.c: TIDY_FLAGS := $(VPI_CPPFLAGS)
