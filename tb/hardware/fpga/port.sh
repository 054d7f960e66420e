#!/bin/bash
# --port, against the Verilated board on a pseudo-terminal.
# shellcheck source=tb/hardware/fpga/simulator.sh
source tb/hardware/fpga/simulator.sh
sample=(run tb/samples/sed1565.lcd --part sed1565)

# refused PATTERN VERB ARGUMENT...: status 2 within two seconds, and no report.
refused() {
    rm -f "$report"
    exits 2 timeout 2 "$SEDLCD" "${@:2}" --port "$port" --json "$report"
    says "$1"
    check "no report was written" test ! -e "$report"
}

# differs CAUSE PATTERN: the last run found that difference.
differs() {
    json "$report" "any(.findings[] | select(.id == \"fpga-mismatch\").causes[];
        .code == \"$1\" and (.message | test(\"$2\")))"
}

start_board sed1565.vga
on_board 0 "${sample[@]}"
json "$report" '.fpga.accesses == .accesses.commands + .accesses.data + .accesses.reads'
json "$report" '.fpga.reads == .accesses.reads and .fpga.dots == 132 * 65'

# The board keeps that picture in its RAM, which a run that has not written it must not compare.
# This one has no reset, is on another bus, and leaves the indicator lit.
printf '%s\n' 'command AD 03 B0 10 00' 'data 01 02 03' >"$SCRATCH/short.lcd"
short=(run "$SCRATCH/short.lcd" --part sed1565 --bus serial --preset AF)
on_board 0 "${short[@]}"
json "$report" '.fpga.accesses == 8 and .fpga.dots == 3 * 8'

on_board 0 random --part sed1565 --bus 6800 --seed 1 --count 2000
json "$report" '.fpga.reads > 50'

refused 'bitstream is for sed1565, not sed1566' run tb/samples/sed1565.lcd --part sed1566
says 'make prog PART=sed1566'
refused 'needs a master' run tb/samples/sed1520.lcd --part sed1521
exec {lock}<"$port"
flock "$lock"
refused 'another program' "${sample[@]}"
exec {lock}<&-

start_board sed1500.panel
on_board 0 random --part sed1500 --seed 1 --count 2000
json "$report" '.fpga.reads > 50 and .fpga.dots > 0'

# The board with the faults of faults.sed
start_board sed1565.vga.faulty
on_board 1 "${sample[@]}"
differs read 'the board gave .. where the model gave'
differs glass 'SEG7 of row [0-9]+, which is lit on the board'
on_board 1 "${short[@]}"
differs glass 'indicator is dark'

# A link that fails gives no verdict, and ends a run that would take minutes. The next run works.
start_board sed1565.vga silent
refused 'no board answers' "${sample[@]}"
for damage in lose-in=2 lose-in=124 lose-out=93 flip-in=500 flip-out=500 lose-out=500 lose-in=501; do
    start_board sed1565.vga "$damage"
    refused 'a byte was lost' random --part sed1565 --count 100000000
done
on_board 0 "${short[@]}"

stop_board
refused 'No such file' "${sample[@]}"
echo precious >"$port"
refused 'not a serial port' "${sample[@]}"
exits 2 "$BUILD/fpga/sed1565.vga/board-sim" "$port"
says 'File exists'
check "the file is as it was" test "$(cat "$port")" = precious
