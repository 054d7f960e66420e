#!/bin/bash
# `make fpga` stops, and says why, at a choice that does not exist or a board that cannot be.
# shellcheck source=tb/support/checks.sh
source tb/support/checks.sh

while IFS='|' read -r choices message; do
    read -ra variables <<<"$choices"
    exits 2 env -u MAKEFLAGS make fpga -o "$SCRATCH/fpga/check-pins" BUILD="$SCRATCH" "${variables[@]}"
    says "$message"
done <<'END'
PART=sed1564|PART=sed1564 is not one of: sed1500 
PART=sed15%|is not one of
OUTPUT=hdmi|OUTPUT=hdmi is not one of: vga panel
BUS=i2c|BUS=i2c is not one of
ROLE=both|ROLE=both is not one of
CLOCK=32768|CLOCK=32768 is not one of
PART=sed1520 BUS=serial|BUS_is_a_strap_only_of
PART=sed1526 CLOCK=external|CLOCK_is_no_strap_of
PART=sed1521 ROLE=master|always_slave
PART=sed1500 OUTPUT=panel ROLE=slave|no_pins_for_a_clock
END
check "no bitstream was made" test -z "$(find "$SCRATCH" -name '*.bin')"
