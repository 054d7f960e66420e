# AVR firmware on sedlcd-avr.

$(call needs,test lint bench,gcc-avr avr-libc)

FIRMWARE := $(BUILD)/tb/firmware
AVR_CC ?= avr-gcc
AVR_MCU := atmega328p
AVR_CPPFLAGS = -mmcu=$(AVR_MCU) -DF_CPU=16000000UL

DRIVER_ELFS := $(patsubst %,$(FIRMWARE)/%.elf,in-time cut no-wait one-wait two-waits loaded stuck)
SPI_ELFS := $(patsubst %,$(FIRMWARE)/%.elf,atmega328p atmega2560 atmega32u4 atmega1284p)
SKETCH_ELF := $(FIRMWARE)/sketch.elf

$(DRIVER_ELFS): tb/user/firmware/driver.c
$(FIRMWARE)/cut.elf: AVR_CPPFLAGS += -DBUS_DELAY_US=0
$(FIRMWARE)/no-wait.elf: AVR_CPPFLAGS += -DREAD_DELAY_CYCLES=0
$(FIRMWARE)/one-wait.elf: AVR_CPPFLAGS += -DREAD_DELAY_CYCLES=1
$(FIRMWARE)/two-waits.elf: AVR_CPPFLAGS += -DREAD_DELAY_CYCLES=2
$(FIRMWARE)/loaded.elf: AVR_CPPFLAGS += -DREAD_DELAY_CYCLES=1 -DREAD_BY_LDS
$(FIRMWARE)/stuck.elf: AVR_CPPFLAGS += -DSTUCK_OUTPUTS=0x40
$(SPI_ELFS): tb/user/firmware/spi.c
$(SPI_ELFS): AVR_MCU = $(basename $(@F))
$(SKETCH_ELF): tb/examples/sketch.c

$(DRIVER_ELFS) $(SPI_ELFS) $(SKETCH_ELF):
	@mkdir -p $(@D)
	@echo "  AVR   $@"
	$(Q)$(AVR_CC) -std=c11 -Os $(AVR_CPPFLAGS) $(C_WARNINGS) $(WERROR) $^ -o $@

test-firmware: $(TOOL) $(AVR_TOOL) $(DRIVER_ELFS) $(SPI_ELFS) $(SKETCH_ELF)
	$(Q)tb/support/run-suite $@ bash tb/user/firmware/firmware.sh

AVR_TIDIES := $(addprefix lint-tidy/,tb/user/firmware/driver.c tb/user/firmware/spi.c tb/examples/sketch.c)
$(AVR_TIDIES): TIDY_FLAGS := --target=avr -Os $(AVR_CPPFLAGS) -isystem /usr/lib/avr/include \
    -Wno-avr-rtlib-linking-quirks

.PHONY: test-firmware
TESTS += test-firmware

SIMAVR_ALONE := $(BUILD)/bench/simavr_alone
$(BUILD)/obj/tb/bench/simavr_alone.o: PROJECT_CPPFLAGS += $(SIMAVR_CPPFLAGS)
$(SIMAVR_ALONE): $(BUILD)/obj/tb/bench/simavr_alone.o
	$(call link,$(SIMAVR_LIBS))

bench: $(AVR_TOOL) $(SIMAVR_ALONE) $(SKETCH_ELF)

lint-tidy/tb/bench/simavr_alone.c: TIDY_FLAGS := $(SIMAVR_CPPFLAGS)
