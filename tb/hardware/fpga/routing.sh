#!/bin/bash
# The routed boards of `make test-fpga`, and that a board which misses its timing gives no bitstream.
# shellcheck source=tb/support/checks.sh
source tb/support/checks.sh

for board in "$@"; do
    check "$board meets its release time" grep -qE '^tO[HD].* >= .* met$' "$BUILD/fpga/$board/timing.txt"
    check "$board has a bitstream" test -s "$BUILD/fpga/$board/sedlcd.bin"
    json "$BUILD/fpga/$board/route.json" '[.fmax[] | select(.achieved >= 50.25)] | length == 2'
done

exits 0 rtl/area "$BUILD/synth/sed1565.cells" "$BUILD/fpga/sed1565.vga/timing.txt"
says '^sed1565( +[0-9]+){3}( +[5-9][0-9]\.[0-9]){2}$'

# The first board again, in a folder of its own.
cp "$BUILD/fpga/$1/board.json" "$SCRATCH"
FPGA_MHZ=200 exits 1 rtl/fpga/route "$SCRATCH" 1 "$BUILD/fpga/check-pins" --shifter 1,7,500,12 "$1"
says 'rejected: .* system clock'
says 'rejected: .* strobe clock'
says 'rejected: .* data hold'
says 'Timing FAILED'
check "nothing is left to pack" test -z "$(find "$SCRATCH" -name '*.asc')"
