#!/bin/bash
# Sourced by the suites that run the tool against a simulated board, which is at $port.
# shellcheck source=tb/support/checks.sh
source tb/support/checks.sh
port=$SCRATCH/port
report=$SCRATCH/report.json
simulator=

stop_board() {
    if [ -n "$simulator" ]; then
        kill "$simulator"
        wait "$simulator"
        simulator=
    fi
}

# start_board BOARD [FAULT]: in place of the one before. It is ready once it has printed its line.
start_board() {
    stop_board
    exec {said}< <(exec "$BUILD/fpga/$1/board-sim" "$port" "${@:2}")
    simulator=$!
    read -r -u "$said"
    exec {said}<&-
}

# on_board STATUS VERB ARGUMENT...
on_board() {
    exits "$1" "$SEDLCD" "${@:2}" --port "$port" --json "$report"
}
