#!/bin/bash
# Sourced by the suite of each simulator, which runs in its scratch folder.
source tb/support/checks.sh

root=$PWD
example=$root/tb/examples/testbench
benches=$root/tb/user/verilog
lib=$(realpath "$BUILD/lib")
export PKG_CONFIG_PATH=$lib/pkgconfig
modules=$(pkg-config --variable=verilog sedlcd)
export example benches modules
cd "$SCRATCH" || exit

# count PATTERN NUMBER: so many lines of the last output match.
count() {
    check "lines with $1" test "$(cat "$OUT" "$ERR" | grep -cE -- "$1")" -eq "$2"
}

# lit_dots FILE X Y: the PBM has that one dot lit.
lit_dots() {
    check "$1" test "$(awk 'NR > 2 {gsub(/ /, ""); all = all $0} NR == 2 {width = $1}
        END {at = index(all, "1") - 1; print gsub(/1/, "", all), at % width, int(at / width)}' "$1")" = "1 $2 $3"
}

# try_example COMMAND...
try_example() {
    rm -f lcd.png
    exits 0 "$@"
    says '^The host read back +its picture'
    says '^Verdict: PASS$'
    check "the picture is written" test -s lcd.png
    exits 1 "$@" +period=29
    count 'tb.u_lcd: error at .*: tCCLW: write strobe width is 29 ns against a limit of 30 ns' 5
    says '^Verdict: FAIL, 1 violated limit$'
}

# try_buses COMMAND...
try_buses() {
    exits 0 "$@"
    says '^The bench ran to its end'
    count 'UNEXPECTED|: (error|warning) at' 0
    count '^Verdict: PASS' 4
    json pair.json '.accesses == {commands: 4, data: 1, reads: 1}'
    lit_dots pair.pbm 61 1
    lit_dots serial.pbm 0 2
    check "the log and the waves are written" test -s 'a pair.log' -a -s pair.vcd

    exits 1 "$@" +fight
    count 'buses.u_8080: error at .*: bus-contention: .* lines 01\.' 1
    count '^Verdict: FAIL' 1
    exits 0 "$@" +eager
    count 'buses.u_8080: warning at .*: bus-contention: The host drove D 49 ns after a read' 1
    exits 1 "$@" +hasty
    says 'buses.u_serial: error at .*: tSHW: .* 74 ns against a limit of 75 ns'
    count '^Verdict: FAIL' 1
}
