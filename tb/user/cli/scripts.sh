#!/bin/bash
# The sample scripts, the manual's example, and scripts as files.
source tb/support/checks.sh
REPORT=$SCRATCH/report.json

# sample NAME PARTS BUS...: it draws its own picture with no warning, and reads back where it can.
sample() {
    local name=tb/samples/$1 parts=$2 bus
    for bus in "${@:3}"; do
        exits 0 "$SEDLCD" run "$name.lcd" --part "$parts" --bus "$bus" --strict \
            --expect "$name.pbm" --json "$REPORT"
        json "$REPORT" ".findings == [] and (.accesses.reads > 0) == (\"$bus\" != \"serial\")"
    done
}
sample sed1500 sed1500 8080
sample sed1520 sed1520 8080 6800
sample sed1520-three sed1520,sed1520,sed1521 8080 6800
sample sed1526 sed1526 8080 6800 serial
sample sed1565 sed1565 8080 6800 serial
sample sed1575 sed1575 8080 6800 serial
for part in st7565r st7565p st7567 uc1701; do
    exits 0 "$SEDLCD" run tb/samples/st7565r.lcd --part "$part" --bus serial --strict
done

# --until ends a script, and its expectations with it.
printf 'reset\nwait 1ms\nstatus 00\nexpect all lit\nno such statement\n' >"$SCRATCH/cut.lcd"
exits 0 "$SEDLCD" run "$SCRATCH/cut.lcd" --part sed1565 --until 500us
exits 2 "$SEDLCD" run "$SCRATCH/cut.lcd" --part sed1565 --until 1s

for case in 8080:tDS8 6800:tDS6 serial:tSDS; do
    exits 1 "$SEDLCD" run tb/samples/violation.lcd --part sed1565 --bus "${case%:*}" --json "$REPORT"
    json "$REPORT" "[.timing[] | select(.violations > 0) | [.symbol, .min_ns - .worst_ns]] ==
        [[\"${case#*:}\", 1]]"
done

awk '/^```/ { block++; next } block == 1' docs/scripts.md >"$SCRATCH/manual.lcd"
exits 0 "$SEDLCD" run "$SCRATCH/manual.lcd" --part sed1565

# A picture is found beside its script, may be a PNG, and may have spaces in its name.
mkdir "$SCRATCH/a folder"
exits 0 "$SEDLCD" run tb/samples/sed1526.lcd --part sed1526 --png "$SCRATCH/a folder/the glass.png"
printf '\xEF\xBB\xBFreset\r\ncommand AB AF\r\ndraw "the glass.png"\r\nstatus 00' >"$SCRATCH/a folder/png.lcd"
exits 1 "$SEDLCD" run "$SCRATCH/a folder/png.lcd" --part sed1526 --expect tb/samples/sed1526.pbm \
    --json "$REPORT"
json "$REPORT" '[.findings[] | select(.severity == "error") | .id] == ["read-mismatch"]'
json "$REPORT" '.findings[0].message | contains("png.lcd:4: a status read gave 48")'

printf 'reset\n\ncommand AG\n' >"$SCRATCH/bad.lcd"
exits 2 "$SEDLCD" run "$SCRATCH/bad.lcd" --part sed1565
says "bad.lcd:3: 'AG' is no byte"

exits 2 tb/random/regress/regress "$SCRATCH" 1000 1 3 2
says 'SHARD is at most SHARDS'
