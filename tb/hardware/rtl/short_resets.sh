#!/bin/bash
# The SBN1661 has no shortest RES pulse. However close its edges are, each one resets the scan, and
# the 1 us runs from the last.
# shellcheck source=tb/support/checks.sh
source tb/support/checks.sh

script=$SCRATCH/pulses.lcd

{
    echo reset
    for width in 3 15 25 45 65 90 125 170; do
        for lead in 10 30 50 70 110 150; do
            for edge in rise fall; do
                echo "aim $edge -${lead}ns"
                printf 'pins res=1\nwait %dns\npins res=0\nwait 1001ns\n' "$width"
                printf 'status 20\ncommand AF\nstatus 00\nwait 3 clocks\n'
            done
        done
    done
} >"$script"

exits 0 "$SEDLCD" run "$script" --part sbn1661 --bus 8080 --json "$SCRATCH/report.json"
json "$SCRATCH/report.json" '.lockstep.catch_ups == 0 and .lockstep.reads == 192'
