#!/bin/bash
# Runs the AVR driver as it is and with its delays cut.
source tb/support/checks.sh

firmware=$BUILD/tb/firmware

# The right half lit, then a triangle wave and row 4 inverted.
awk 'BEGIN {
    for (y = 0; y < 16; y++) {
        for (x = 0; x < 61; x++) {
            on_wave = (x - y) % 30 == 0 || (x + y) % 30 == 0
            printf "%s", ((x > 30) + on_wave + (y == 4)) % 2 ? "#" : "."
        }
        print ""
    }
}' >"$SCRATCH/picture"

exits 0 "$firmware/harness" "$firmware/in-time.elf"
check "the picture is right" diff "$SCRATCH/picture" <(grep -E '^[.#]{61}$' "$OUT")

exits 1 "$firmware/harness" "$firmware/cut.elf"
says 'tEWHW .* 62.5 ns .* violated'
says 'tCYC6 .* violated'
says 'short-read'

exits 2 "$firmware/harness" "$SCRATCH/missing.elf"

for shown in tb/user/firmware/{driver.c,harness.c} "$SCRATCH/picture"; do
    exits 0 tb/support/doc-shows-file docs/firmware.md "$shown"
done
