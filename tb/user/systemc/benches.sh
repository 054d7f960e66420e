#!/bin/bash
# Runs each SystemC bench as it is, and with each twist that it must survive or catch.
source tb/support/checks.sh

export LD_LIBRARY_PATH=$BUILD/lib SC_COPYRIGHT_MESSAGE=DISABLE
benches=$BUILD/tb/systemc

passes() {
    exits 0 "$benches/$1" "${@:2}"
    says '^The bench ran to its end'
}

# is_clean ARGUMENTS...: the pin bench passes with no report at all.
is_clean() {
    passes pins "$@"
    check "pins $* is silent" test "$(grep -cE '^(Warning|Error): /' "$OUT")" -eq 0
}

# fails_with PATTERN BENCH ARGUMENTS...
fails_with() {
    exits 1 "$benches/$2" "${@:3}"
    says "^Error: $1"
}

for family in sed1500:tW sed1520:tEWHW sed1526:tSLW sed1565:tCCLW sed1575:tEWHW; do
    part=${family%:*}
    is_clean "$part"
    is_clean "$part" reset-again
    fails_with "/sedlcd/${family#*:}:" pins "$part" fast
    fails_with '/bench: glass' pins "$part" unwired
done

is_clean sed1565 deltas
is_clean sed1565 model
is_clean sed1575 external
fails_with /sedlcd/fCL pins sed1575 external slow-clock
is_clean sed1565 1fs
is_clean sed1565 10ns
is_clean sed1520 10ns
fails_with '/sedlcd/usage: .*resolution of 10 ns' pins sed1565 1us
fails_with '/sedlcd/usage: .*one part of the sed1565 family, not sed1575' pins sed1565 foreign
fails_with '/sedlcd/usage: .*not sed1565,sed1565' pins sed1565 two
fails_with '/sedlcd/usage: .*serial' pins sed1520 serial

fails_with '/sedlcd/bus-contention: bench\.(master|slave)' pins sed1520 both-read
fails_with '/sedlcd/bus-contention: bench.master: .* lines 81\.' pins sed1565 host-drives
fails_with '/bench: pair\[0\].finish\(\) is 0' pins sed1520 both-read go-on
says '"verdict": "fail"'
check "each chip reports it once" test "$(grep -c '^Error: /sedlcd/bus-contention' "$OUT")" -eq 2
is_clean sed1520 both-read waived
is_clean sed1565 fast waived

passes pins sed1565 noise
says '^Warning: /sedlcd/tCCLW'
says '^Warning: /sedlcd/power-up-noise'
fails_with /sedlcd/verdict pins sed1565 noise no-reset no-finish
passes pins sed1565 no-reset
says '^Warning: /sedlcd/no-reset'
fails_with /sedlcd/no-reset pins sed1565 no-reset strict

passes tlm
fails_with '/bench: column_of' tlm dark

# 9 pages of 135 bytes at 166 ns each, and every other row of 132 x 65.
exits 0 "$benches/platform"
says '^A screen takes 201690 ns\.$'
says '^4356 dots are lit\.$'

exits 0 "$benches/in-time/lcd_host"
says 'tCCLW .* 40 ns'
fails_with '/sedlcd/tCCLW: board.lcd: write strobe width is 20 ns against a limit of 30 ns' cut/lcd_host
grep "^Error" "$OUT" >"$SCRATCH/error"

for shown in tb/user/systemc/lcd_host.cpp "$SCRATCH/error"; do
    exits 0 tb/support/doc-shows-file docs/systemc.md "$shown"
done
