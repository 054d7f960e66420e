#!/bin/bash
# Captures from the command line: pipes, the advice to copy, and the tool's own waves.
# shellcheck source=tb/support/checks.sh
source tb/support/checks.sh
cd "$SCRATCH" || exit 1

# spi_csv BYTES: that many NOP commands over 1 MHz SPI, as Saleae's Logic exports them.
spi_csv() {
    awk -v bytes="$1" 'BEGIN {
        print "Time [s],Channel 0,Bob'\''s $clock,Channel 2"
        for (bit = 0; bit < 8 * bytes; bit++) {
            si = substr("11100011", bit % 8 + 1, 1)
            printf "%.9f,0,0,%d\n%.9f,0,1,%d\n", bit * 1e-6, si, (bit + 0.5) * 1e-6, si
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
json file.json '.accesses.commands == 400'

# A pipe gives the same, and leaves no temporary file.
mkdir spool
TMPDIR=spool exits 0 "$SEDLCD" run - "${model[@]}" "${pins[@]}" --json pipe.json < <(cat spi.csv)
check "a pipe reads as the file" test "$(jq -c .timing pipe.json)" = "$(jq -c .timing file.json)"
check "the spool is gone" rmdir spool
TMPDIR=missing exits 2 "$SEDLCD" signals - < <(cat spi.csv)
says 'cannot copy the input to a temporary file'

head -c -4 spi.csv >cut.csv
exits 0 "$SEDLCD" run cut.csv "${model[@]}" "${pins[@]}" --json cut.json
json cut.json '.accesses.commands == 399 and any(.findings[]; .id == "truncated-input")'

exits 0 "$SEDLCD" signals spi.csv
says 'Sample rate: 2 MS/s, a period of 500 ns \(implied'
says '^ +1 +6399 +500 ns +Bob'
says '^ +1 +0 +stays 0 +Channel 0'

printf 'a0,scl,si\033[31m\n0,0,1\n0,1,1\n' >samples.csv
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
TMPDIR=missing exits 0 "$SEDLCD" run - "${model[@]}" < <(long_vcd)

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
