# The assembler embeds these two, so the compiler does not list them.
$(addsuffix /sim/results/html/html.o,$(sort $(BUILD)/obj $(TOOL_OBJ))): \
    sim/results/html/page.css sim/results/html/page.js
