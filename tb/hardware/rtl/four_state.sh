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
        says '^0 unknown and 0 changed by a falling clock'
        says 'in [1-9][0-9]* rows and [1-9][0-9]* reads'
    done
done

# The check can fail: a line that is never fetched shows as X on every part.
sed 's/if (arriving_q) begin/if (0) begin/' "$@" >"$SCRATCH/broken.v"
for part in $parts; do
    exits 0 iverilog -g2005 -Irtl -s four_state "-Pfour_state.PART=\"$part\"" \
        -o "$SCRATCH/broken" tb/hardware/rtl/four_state.v "$SCRATCH/broken.v"
    exits 0 vvp -n "$SCRATCH/broken" +master
    says '^[1-9][0-9]* unknown'
done
