# sedlcd-avr. It is a program of its own, and optional, because simavr is under the GPL.

$(call needs,avr test lint bench,libsimavr-dev libelf-dev)

AVR_TOOL := $(BUILD)/sedlcd-avr
AVR_SOURCES := $(wildcard sim/front/avr/*.c)
AVR_OBJECTS := $(AVR_SOURCES:%.c=$(BUILD)/obj/%.o)
SIMAVR_CPPFLAGS := $(patsubst -I%,-isystem %,$(shell pkg-config --cflags simavr libelf 2>/dev/null))
SIMAVR_LIBS := -lsimavr -lelf

avr: $(AVR_TOOL) ## build sedlcd-avr, which runs AVR firmware on the chips

$(AVR_OBJECTS): PROJECT_CPPFLAGS += $(SIMAVR_CPPFLAGS)
$(AVR_TOOL): $(AVR_OBJECTS) $(CORE) $(RTL_ARCHIVE)
	$(call link,$(SIMAVR_LIBS))

$(if $(SIMAVR_CPPFLAGS),,UN)INSTALLED_TOO += $(AVR_TOOL):bin/sedlcd-avr

$(addprefix lint-tidy/,$(AVR_SOURCES)): TIDY_FLAGS := $(SIMAVR_CPPFLAGS)

.PHONY: avr
