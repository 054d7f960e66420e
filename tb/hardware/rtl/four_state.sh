#!/bin/bash
# four_state.sh "PART..." SOURCE...: under Icarus, no output is X after power-on.
# shellcheck source=tb/support/checks.sh
source tb/support/checks.sh

parts=$1
shift

for part in $parts; do
    exits 0 iverilog -g2005 -Irtl -s four_state "-Pfour_state.PART=\"$part\"" -o "$SCRATCH/$part" \
        tb/hardware/rtl/four_state.v "$@"
    for role in master slave; do
        exits 0 vvp -n "$SCRATCH/$part" "+$role"
        says '^0 unknown, 0 changed by a falling clock and 0 not idle, in [1-9][0-9]* rows'
        [ "$part" = uc1701 ] || says 'and [1-9][0-9]* reads'
    done
done

# finds EDIT PATTERN: the bench says this of a SED1565 with that sed command run over its sources.
finds() {
    sed "$1" "${sources[@]}" >"$SCRATCH/broken.v"
    exits 0 iverilog -g2005 -Irtl -s four_state -o "$SCRATCH/broken" tb/hardware/rtl/four_state.v \
        "$SCRATCH/broken.v"
    exits 0 vvp -n "$SCRATCH/broken" +master
    says "$2"
}

# Each check can fail.
sources=("$@")
finds 's/if (arriving_q) begin/if (0) begin/' '^[1-9][0-9]* unknown'
finds '/^module sedlcd_indicator/,/^endmodule/s/posedge/negedge/; s/if (start_i) lit_q/lit_q/' ' [1-9][0-9]* changed by'
finds 's/rise_q | fall_q | row_start_q/rise_q | fall_q/' ' [1-9][0-9]* not idle'
