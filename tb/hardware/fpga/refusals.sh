#!/bin/bash
# `make fpga` stops, and says why, at a choice that does not exist or a board that cannot be.
# shellcheck source=tb/support/checks.sh
source tb/support/checks.sh
checker=$BUILD/fpga/check-pins

while IFS='|' read -r choices message; do
    read -ra variables <<<"$choices"
    exits 2 env -u MAKEFLAGS make fpga -o "$checker" FPGA_CHECKER="$checker" BUILD="$SCRATCH" \
        CHECK_TOOLS=no "${variables[@]}"
    says "$message"
done <<'END'
PART=sed1564|PART=sed1564 is not one of: sed1500 
PART=sed15%|is not one of
OUTPUT=hdmi|OUTPUT=hdmi is not one of: vga panel
BUS=i2c|BUS=i2c is not one of
ROLE=both|ROLE=both is not one of
CLOCK=32768|CLOCK=32768 is not one of
VDD=high|VDD=high is not a voltage
DUTY=1/33|DUTY=1/33 is not a number of rows
VDD=6|sed1565 has AC limits for VDD from 1.8 to 5.5 V, and none for 6 V
PART=st7567 DUTY=53|no pins of st7567 select 1/53
SHIFTER=1,7|not four times
PART=uc1701 BUS=8080|BUS_is_no_strap_of
PART=st7565r ROLE=slave|always_master
PART=sed1520 BUS=serial|BUS_is_no_strap_of
PART=sed1526 CLOCK=external|CLOCK_is_no_strap_of
PART=sed1521 ROLE=master|always_slave
PART=sed1500 OUTPUT=panel ROLE=slave|no_pins_for_a_clock
END
check "no bitstream was made" test -z "$(find "$SCRATCH" -name '*.bin')"
