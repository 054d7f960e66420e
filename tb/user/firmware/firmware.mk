# Live firmware: an AVR driver runs in simavr against the C library.

PACKAGES += gcc-avr avr-libc libsimavr-dev libelf-dev

FIRMWARE := $(BUILD)/tb/firmware
AVR_CC ?= avr-gcc
AVR_CPPFLAGS := -mmcu=atmega328p -DF_CPU=16000000UL
SIMAVR_CPPFLAGS = $(patsubst -I%,-isystem %,$(shell pkg-config --cflags simavr))

$(FIRMWARE)/cut.elf: AVR_CPPFLAGS += -DBUS_DELAY_US=0
$(FIRMWARE)/in-time.elf $(FIRMWARE)/cut.elf: tb/user/firmware/driver.c
	@mkdir -p $(@D)
	@echo "  AVR   $@"
	$(Q)$(AVR_CC) -std=c11 -Os $(AVR_CPPFLAGS) $(C_WARNINGS) $(WERROR) $< -o $@

$(BUILD)/obj/tb/user/firmware/harness.o: PROJECT_CPPFLAGS += -Isim/front/lib $(SIMAVR_CPPFLAGS)
$(FIRMWARE)/harness: $(BUILD)/obj/tb/user/firmware/harness.o $(LIB_STATIC)
	$(call link,-lsimavr -lelf)

test-firmware: $(addprefix $(FIRMWARE)/,harness in-time.elf cut.elf)
	$(Q)tb/support/run-suite $@ bash tb/user/firmware/firmware.sh

lint-tidy/tb/user/firmware/harness.c: TIDY_FLAGS = -Isim/front/lib $(SIMAVR_CPPFLAGS)
lint-tidy/tb/user/firmware/driver.c: TIDY_FLAGS := --target=avr -Os $(AVR_CPPFLAGS) \
    -isystem /usr/lib/avr/include -Wno-avr-rtlib-linking-quirks

.PHONY: test-firmware
TESTS += test-firmware
