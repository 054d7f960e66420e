# The parsers under ASan and UBSan: seeded properties in `make test`, and libFuzzer in `make fuzz`.
# Only the parsers are compiled again. The rest comes from the ordinary archives.

$(call needs,fuzz,clang libclang-rt-dev gtkwave)
$(call needs,test,gtkwave)

PARSER_SOURCES := $(wildcard sim/sources/capture/*.c sim/sources/bind/*.c sim/sources/script/*.c sim/sources/host/*.c) \
    sim/checks/glass/image.c sim/checks/glass/pbm.c sim/checks/glass/png.c sim/base/quantity.c sim/base/text.c \
    tb/random/fuzz/targets.c
PARSER_REST := $(BUILD)/obj/tb/random/fuzz/samples.o $(TEST_SUPPORT) $(CORE) $(RTL_ARCHIVE)
PARSER_WRAPS := -Wl,--wrap=board_drive -Wl,--wrap=board_wait -Wl,--wrap=image_read
SANITIZERS := -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all

$(BUILD)/sanitized-obj/%.o: %.c
	@mkdir -p $(@D)
	@echo "  ASAN  $<"
	$(Q)$(CC) $(PROJECT_CFLAGS) -w -O0 -g1 $(SANITIZERS) -MMD -MP -c $< -o $@

$(BUILD)/tb/properties: $(PARSER_SOURCES:%.c=$(BUILD)/sanitized-obj/%.o) \
    $(BUILD)/obj/tb/random/fuzz/properties.o $(PARSER_REST)
	$(call link,$(SANITIZERS) $(PARSER_WRAPS) -lcmocka)

test-properties: $(BUILD)/tb/properties
	$(Q)tb/support/run-suite $@ $<

FUZZ_TARGETS := vcd csv fst sigrok saleae dsview gzip scope guess script image
FUZZ_SECONDS ?= 120

$(BUILD)/fuzz-obj/%.o: %.c
	@mkdir -p $(@D)
	@echo "  FUZZ  $<"
	$(Q)clang $(PROJECT_CFLAGS) -w -O1 -g $(SANITIZERS) -fsanitize=fuzzer-no-link -MMD -MP -c $< -o $@

$(BUILD)/fuzz/fuzzer: private CXX := clang++
$(BUILD)/fuzz/fuzzer: $(PARSER_SOURCES:%.c=$(BUILD)/fuzz-obj/%.o) \
    $(BUILD)/obj/tb/random/fuzz/fuzzer.o $(PARSER_REST)
	$(call link,$(SANITIZERS) -fsanitize=fuzzer $(PARSER_WRAPS))

# The corpus, the log and any input that fails stay in build/fuzz/NAME.
$(FUZZ_TARGETS:%=fuzz-%): fuzz-%: $(BUILD)/fuzz/fuzzer
	@mkdir -p $(<D)/$*/corpus
	$(Q)FUZZ_TARGET=$* SCRATCH=$(<D)/$* $< -max_total_time=$(FUZZ_SECONDS) -timeout=30 \
	    -dict=tb/random/fuzz/words.dict -artifact_prefix=$(<D)/$*/ $(<D)/$*/corpus >$(<D)/$*/log 2>&1 || \
	    { grep -v '^#[0-9]' $(<D)/$*/log; exit 1; }
	@echo "  PASS  $@: $$(tail -n 1 $(<D)/$*/log)"

fuzz: $(FUZZ_TARGETS:%=fuzz-%) ## fuzz each parser for FUZZ_SECONDS, 120 unless set

.PHONY: test-properties fuzz $(FUZZ_TARGETS:%=fuzz-%)
TESTS += test-properties
