#!/bin/bash
# rising_edge.sh "PART..." SOURCE...: only the rising edge of the system clock is used.
# shellcheck source=tb/support/checks.sh
source tb/support/checks.sh

parts=$1
shift

# rising_edge_only PART SOURCE...
rising_edge_only() {
    yosys -q -p "read_verilog -defer -Irtl ${*:2}; chparam -set PART \"$1\" sedlcd_core" \
        -p 'prep -flatten -top sedlcd_core; script tb/hardware/rtl/rising_edge.ys'
}

for part in $parts; do
    exits 0 rising_edge_only "$part" "$@"
done

sed '/^module sedlcd_sync/,/^endmodule/s/posedge/negedge/' "$@" >"$SCRATCH/broken.v"
exits 1 rising_edge_only sed1520 "$SCRATCH/broken.v"
says 'selection is not empty'
