# The assembler embeds these two, so the compiler does not list them.
$(BUILD)/obj/sim/results/html/html.o: sim/results/html/page.css sim/results/html/page.js
