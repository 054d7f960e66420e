#!/bin/bash
# traffic.sh BOARD...: random traffic through --port on each board, on each of its part's buses, and
# the part's sample script.
# shellcheck source=tb/hardware/fpga/simulator.sh
source tb/hardware/fpga/simulator.sh

exits 0 "$SEDLCD" parts --json "$SCRATCH/parts.json"
for board in "$@"; do
    part=${board%%.*}
    options=(--part "$part" --count 3000 --seed 2)
    if [[ $board =~ \.duty([0-9]+) ]]; then
        options+=(--duty "${BASH_REMATCH[1]}")
    fi
    start_board "$board"
    for bus in $(jq -r --arg part "$part" '.[] | select(.name == $part).buses[]' "$SCRATCH/parts.json"); do
        if [[ $board == *.serial && $bus != serial ]]; then
            on_board 2 random "${options[@]}" --bus "$bus"
            says "the bitstream's bus is serial"
        else
            on_board 0 random "${options[@]}" --bus "$bus"
            json "$report" '.fpga.accesses > 1000'
        fi
    done
    if [[ -e tb/samples/$part.lcd && $board != *.serial && $board != *.duty* ]]; then
        on_board 0 run "tb/samples/$part.lcd" --part "$part"
        json "$report" '.fpga.dots > 0'
    fi
done
stop_board
