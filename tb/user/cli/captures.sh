#!/bin/bash
# Captures from the command line: pipes, the advice to copy, and the tool's own waves.
# shellcheck source=tb/support/checks.sh
source tb/support/checks.sh
cd "$SCRATCH" || exit 1

# spi_csv BYTES: seven commands and then data over 1 MHz SPI, as Saleae's Logic exports them.
spi_csv() {
    awk -v bytes="$1" 'BEGIN {
        print "Time [s],Channel 0,Bob'\''s $clock,Channel 2"
        commands = "10100010" "10100000" "10100110" "10101111" "10110000" "00010000" "00000000"
        for (bit = 0; bit < 8 * bytes; bit++) {
            si = bit < 56 ? substr(commands, bit + 1, 1) : bit % 3 == 0
            a0 = bit >= 56
            printf "%.9f,%d,0,%d\n%.9f,%d,1,%d\n", bit * 1e-6, a0, si, (bit + 0.5) * 1e-6, a0, si
        }
    }'
}
spi_csv 400 >spi.csv
model=(--part sed1565 --engine model)

# The suggested line works when a shell reads it.
exits 2 "$SEDLCD" run spi.csv "${model[@]}" --pin a0='Channel 0'
says 'Signals found: Channel 0, Bob'
pins=()
eval "pins=(--pin a0='Channel 0' $(grep -E '^ +--pin' "$ERR"))"
exits 0 "$SEDLCD" run spi.csv "${model[@]}" "${pins[@]}" --json file.json
json file.json '.accesses.commands == 7 and .accesses.data == 393'

# A pipe gives the same, and leaves no temporary file.
mkdir spool
TMPDIR=spool exits 0 "$SEDLCD" run - "${model[@]}" "${pins[@]}" --json pipe.json < <(cat spi.csv)
check "a pipe reads as the file" test "$(jq -c .timing pipe.json)" = "$(jq -c .timing file.json)"
check "the spool is gone" rmdir spool
TMPDIR=missing exits 2 "$SEDLCD" signals - < <(cat spi.csv)
says 'cannot copy the input to a temporary file'

head -c -4 spi.csv >cut.csv
exits 0 "$SEDLCD" run cut.csv "${model[@]}" "${pins[@]}" --json cut.json
json cut.json '.accesses.data == 392 and any(.findings[]; .id == "truncated-input")'

exits 0 "$SEDLCD" signals spi.csv
says 'Sample rate: 2 MS/s, a period of 500 ns \(implied'
says '^ +1 +6399 +500 ns +Bob'
says '^ +1 +1 +- +Channel 0'

{
    printf 'a0,scl,si\033[31m\n'
    tail -n +2 spi.csv | cut -d , -f 2-
} >samples.csv
exits 0 "$SEDLCD" signals samples.csv
says 'a run needs --resolution'
says 'si\\x1B\[31m'
exits 2 "$SEDLCD" run samples.csv "${model[@]}"
says 'give the sample period'
exits 2 "$SEDLCD" run samples.csv "${model[@]}" --resolution 1us
eval "pins=($(grep -E '^ +--pin' "$ERR"))"
exits 0 "$SEDLCD" run samples.csv "${model[@]}" --resolution 1us "${pins[@]}"

# A VCD that needs no second pass is streamed, however long it is.
long_vcd() {
    cat <<'END'
$var wire 1 a a0 $end $var wire 1 c scl $end $var wire 1 d si $end $enddefinitions $end
END
    seq -f '#%.0f' 1 100000
}
TMPDIR=missing exits 0 "$SEDLCD" run - "${model[@]}" --waive no-traffic < <(long_vcd)
TMPDIR=missing exits 0 "$SEDLCD" run - "${model[@]}" --waive no-traffic < <(long_vcd | gzip)

# Nothing past --until is read.
exits 2 "$SEDLCD" run - "${model[@]}" < <(long_vcd && echo nonsense)
exits 0 "$SEDLCD" run - "${model[@]}" --waive no-traffic --until 50us < <(long_vcd && echo nonsense)

# A guess gives what the options give, from a packed pipe too, and the report says that it is one.
exits 0 "$SEDLCD" run - "${model[@]}" --guess-pins --json guess.json < <(gzip <spi.csv)
says 'guessed'
check "a guess reads as the options" test "$(jq -c .timing guess.json)" = "$(jq -c .timing file.json)"

# Traffic that makes sense does not settle an ambiguous name.
awk '{ print (NR == 1 ? "Time [s],a0,scl,si,CSA,CSB" : $0 ",0,0") }' spi.csv >two.csv
exits 2 "$SEDLCD" run two.csv --part sed1565,sed1565
says 'cs1_n is ambiguous'
exits 2 "$SEDLCD" run two.csv --part sed1565,sed1565 --guess-pins

# A reset that ends too late looks like any other signal, so the guess names it.
awk '{ print $0 "," (NR == 1 ? "Channel 3" : NR > 41) }' spi.csv >late.csv
exits 2 "$SEDLCD" run late.csv "${model[@]}"
says 'Channel 3 rises only at 20 us'
exits 0 "$SEDLCD" run late.csv "${model[@]}" --guess-pins --json late.json
json late.json 'any(.findings[].causes[]; .message | contains("Channel 3 rises only at 20 us"))'

# A signal that starts low and one that pulses may each be the reset, so neither is taken.
awk 'NR == 1 { print $0 ",Channel 3,Channel 4"; next }
    NR == 2 {
        split("0,1 1,1 1,0", levels, " ")
        for (i = 1; i <= 3; i++) printf "%.6f,0,0,1,%s\n", (i - 4) * 1e-5, levels[i]
    }
    { print $0 ",1,1" }' spi.csv >resets.csv
exits 0 "$SEDLCD" run resets.csv "${model[@]}" --guess-pins --json resets.json
json resets.json 'any(.findings[].causes[]; .message | contains("may be it: Channel 3, Channel 4"))'
json resets.json 'any(.bindings[]; .pin == "res_n" and .how == "resting")'

# scope_csv HIGH RAMP [RUNT]: display on at 1 MHz, sampled every 2 ns, with edges that take RAMP ns
# from end to end. One more clock pulse reaches RUNT volts.
scope_csv() {
    awk -v high="$1" -v ramp="$2" -v runt="${3:-0}" 'BEGIN {
        print "x-axis,a0,scl,si\nsecond,Volt,Volt,Volt"
        for (t = 0; t < 9500; t += 2) {
            phase = t % 1000
            clock = phase < 500 ? (t < 1000 ? 0 : 1 - phase / ramp) : (phase - 500) / ramp
            clock = clock < 0 || t >= 9000 ? 0 : clock > 1 ? 1 : clock
            top = t < 8400 ? high : runt
            si = t < 8000 ? substr("10101111", int(t / 1000) + 1, 1) : 1
            printf "%.3e,0.02,%.3f,%.3f\n", t * 1e-9, clock * top, si * high
        }
    }'
}
scope() {
    scope_csv "${@:2}" >scope.csv
    exits "$1" "$SEDLCD" run scope.csv "${model[@]}" --vdd 5 --json scope.json
    json scope.json '.accesses.commands == 1'
}
scope 0 5 20
json scope.json '[.timing[] | select(.symbol == "tr" or .symbol == "tf") | [.status, .worst_ns]] == [["pass", 12], ["pass", 12]]'
scope 1 5 40
json scope.json '[.timing[] | select(.violations > 0) | .symbol] == ["tr", "tf"]'
scope 1 3.3 20
says 'scl \(scl\) swings from 0.00 V to 3.30 V'
scope 1 5 20 3
says 'has 1 pulse that turned back'

# Vivado's ILA counts samples and calls them picoseconds.
ila_vcd() {
    # shellcheck disable=SC2016
    echo '$version Vivado v2023.2 $end $timescale 1ps $end'
    long_vcd
}
exits 2 "$SEDLCD" run - "${model[@]}" < <(ila_vcd)
says 'give the sample period'

# The tool's own waves bind by themselves, from a file or a pipe, and show the same picture.
printf 'reset\ncommand AF\npage 1\ncolumn 2\ndata 81 42 24\n' >draw.lcd
while read -r parts bus wave; do
    call=(--part "$parts" --engine model)
    exits 0 "$SEDLCD" run draw.lcd "${call[@]}" --bus "$bus" --wave "$wave" --pbm first.pbm --json first.json
    exits 0 "$SEDLCD" run - "${call[@]}" --expect first.pbm --json again.json < <(cat "$wave")
    json again.json ".accesses == $(jq -c .accesses first.json) and .accesses.data > 0"
    json again.json "[.findings[].id] == $(jq -c '[.findings[].id]' first.json)"
done <<'END'
sed1565 serial w.vcd
sed1565,sed1565 6800 w.fst
sed1520,sed1520 6800 w.vcd
sed1520aa 8080 w.fst
sed1526 8080 w.fst
sed1528 serial w.vcd
END
