#!/bin/bash
# Each family's synthesized netlist, in lockstep with the C model on its sample script.
# shellcheck source=tb/support/checks.sh
source tb/support/checks.sh

while read -r part buses; do
    for bus in $buses; do
        exits 0 "$BUILD/netlist/sedlcd" run "tb/samples/$part.lcd" --part "$part" --bus "$bus" \
            --engine both --json "$SCRATCH/report.json"
        json "$SCRATCH/report.json" '.verdict == "pass" and .accesses.data > 0'
    done
done <<'END'
sed1500 8080
sed1520 8080 6800
sed1526 8080 6800 serial
sed1565 8080 6800 serial
sed1575 8080 6800 serial
END
