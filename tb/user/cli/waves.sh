#!/bin/bash
# What --wave writes. layouts.sh opens it in GTKWave.
source tb/support/checks.sh
ROOT=$PWD
SAMPLES=$ROOT/tb/samples
cd "$SCRATCH" || exit

changes() {
    awk -v signal="$2" -f "$ROOT/tb/support/changes.awk" "$1"
}

# shows FILE SIGNAL PATTERN: some change, as "TIME VALUE", matches.
shows() {
    check "$2 in $1" grep -qE -- "^$3\$" <(changes "$1" "$2")
}

# marker LAYOUT A|B
marker() {
    awk -v name="$2" '/^\*/ { print $(name == "A" ? 3 : 4) }' "$1"
}

# lies_between LAYOUT SIGNAL VALUE SIGNAL VALUE: the markers are on those two edges.
lies_between() {
    shows "${1%.gtkw}.vcd" "$2" "$(marker "$1" A) $3"
    shows "${1%.gtkw}.vcd" "$4" "$(marker "$1" B) $5"
}

# replays STATUS DUMP INPUT PARTS OPTION...: the dump, run as an input, gives the same results.
replays() {
    local results='[.accesses, [.findings[].id],
        [.timing[] | select(.violations + .unresolved > 0) | [.symbol, .violations, .unresolved]]]'
    exits "$1" "$SEDLCD" run "$3" --part "$4" "${@:5}" --wave "$2" --pbm first.pbm --json first.json
    exits "$1" "$SEDLCD" run "$2" --part "$4" --pbm again.pbm --json again.json
    check "the picture from $2" cmp first.pbm again.pbm
    check "the results from $2" diff <(jq "$results" first.json) <(jq "$results" again.json)
}

replays 0 1565.vcd "$SAMPLES/sed1565.lcd" sed1565 --bus 8080
replays 0 1500.vcd "$SAMPLES/sed1500.lcd" sed1500
replays 0 three.vcd "$SAMPLES/sed1520-three.lcd" sed1520,sed1520,sed1521 --bus 6800
replays 0 1526.fst "$SAMPLES/sed1526.lcd" sed1526 --bus serial
replays 0 1575.fst "$SAMPLES/sed1575.lcd" sed1575 --bus 6800 --engine model
replays 1 setup.vcd "$SAMPLES/violation.lcd" sed1565 --bus 8080
replays 0 sampled.vcd setup.vcd sed1565 --resolution 20ns
replays 0 sampled.fst setup.vcd sed1565 --resolution 20ns
json again.json '[.findings[].id] == ["undersampled"]'

# Words, registers and pins.
shows 1565.vcd chip0.host.access '[0-9]+ page 3'
shows 1565.vcd chip0.host.access '[0-9]+ volume 40'
shows 1565.vcd chip0.registers.volume '[0-9]+ 101000'
shows 1565.vcd chip0.coms '[0-9]+ 101'
shows 1565.vcd chip0.seg131 '[0-9]+ 011'
shows 1565.vcd chip0.drive.level_of_com0 '[0-9]+ VDD'
shows 1500.vcd chip0.sync '[0-9]+ 0'
shows three.vcd chip2.fr '[0-9]+ 0'
check "a slave's FR is the master's" cmp <(changes three.vcd chip0.fr) <(changes three.vcd chip2.fr)
check "whole nanoseconds" grep -qF 'timescale 1ns' 1565.vcd
exits 0 "$SEDLCD" run "$SAMPLES/sed1500.lcd" --part sed1500 --phase 2.5ns --wave fine.vcd
check "tenths of them" grep -qF 'timescale 100ps' fine.vcd

# The status 60h is on D from the access delay after /RD falls to the release delay after it rises.
read -r fell rose < <(changes 1565.vcd chip0.rd_n | awk 'NR == 2 || NR == 3 { print $1 }' | xargs)
shows 1565.vcd chip0.d "$((fell + 40)) 01100000"
shows 1565.vcd chip0.d "$((rose + 20)) zzzzzzzz"

# Markers, for the host's faults and the chip's.
lies_between setup.gtkw chip0.d 10101111 chip0.wr_n 1
check "the marker's name" grep -q '] BtDS8' setup.gtkw
shows setup.vcd chip0.checks.violation "$(marker setup.gtkw A) tDS8 29 ns < 30 ns"
shows setup.vcd chip0.checks.missed_tDS8 "$(marker setup.gtkw B) 0"
exits 1 "$SEDLCD" run "$SAMPLES/sed1565.lcd" --part sed1565 --pad-delay access=71ns --wave slow.vcd
lies_between slow.gtkw chip0.rd_n 0 chip0.d 01100000
exits 1 "$SEDLCD" run "$SAMPLES/sed1565.lcd" --part sed1565 --pad-delay frame=90ns --wave late.vcd
lies_between late.gtkw chip0.cl 1 chip0.fr 0

# What does not count against the run is named, but the layout does not open on it.
exits 0 "$SEDLCD" run "$SAMPLES/violation.lcd" --part sed1565 --waive tDS8 --wave waived.vcd
shows waived.vcd chip0.checks.violation '[0-9]+ tDS8 29 ns < 30 ns \(waived\)'
printf '%s\n' 'timing tDS8 5ns' 'command E3' 'timing default' reset >noise.lcd
exits 0 "$SEDLCD" run noise.lcd --part sed1565 --wave noise.vcd
shows noise.vcd chip0.checks.violation '[0-9]+ tDS8 5 ns < 30 ns \(power-up noise\)'
check "neither opens on it" test "$(cat waived.gtkw noise.gtkw | grep -c '] BtDS8')" -eq 0
check "a picture opens on frames" grep -q '] Aframe$' 1565.gtkw
check "a blank glass opens on its cause" grep -q '] Adisplay-off$' noise.gtkw

# pulses FILE DOT: the heights of the pulses above 1 V, in order and without repeats.
pulses() {
    changes "$1" "chip0.glass.volts_of_dot$2" | awk '$1 > 1e5 && $2 > 1 { print $2 + 0 }' | uniq | xargs
}

# At 1/9 bias and 9 V, a dot sees 9 V when lit, 7 V when dark, and 1 V in the other rows. This one
# is lit only in the end, so its earlier pulses show that the whole run is right.
printf '%s\n' reset 'command A2 AF' 'wait 3 frames' 'page 1' 'column 20' 'data 04' >dot.lcd
exits 0 "$SEDLCD" run dot.lcd --part sed1565 --v5 9 --wave dot.vcd
check "the lit dot is found" grep -qF '{lit dot 20,10 COM10-SEG20}' dot.gtkw
check "the lit dot" test "$(pulses dot.vcd 0)" = "7 9"
check "the dark dot" test "$(pulses dot.vcd 1)" = 7
shows dot.vcd chip0.drive.volts_of_com10 '[0-9]+ -8.000'
exits 0 "$SEDLCD" run dot.lcd --part sed1565 --v5 9 --wave dot.vcd --glass 30x20+5+1 --mirror xy \
    --wave-dot 0,0 --wave-dot 14,10
check "dots are picked in the picture" test "$(pulses dot.vcd 0), $(pulses dot.vcd 1)" = "7, 7 9"
check "their pins" grep -q 'COM20-SEG34' dot.gtkw

# A module's wrapped rows and mirror, and a window for each chip.
exits 0 "$SEDLCD" run dot.lcd --module lm6059 --wave dot.vcd --wave-dot 0,0 --wave-dot 127,32
check "the top left dot" grep -q 'dot 0,0 COM31-SEG1}' dot.gtkw
check "a dot past the wrap" grep -q 'dot 127,32 COM63-SEG128}' dot.gtkw
exits 0 "$SEDLCD" run dot.lcd --part sed1565,sed1565 --glass 120x64,120x64+4+0 --wave dot.vcd \
    --wave-dot 120,5
check "the second chip's window" grep -q 'dot 120,5 COM5-SEG4}' dot.gtkw
check "its pin" grep -q ' chip1.drive.volts_of_seg4$' dot.gtkw

# A compatible chip's levels lie above VSS, and it has its own registers and fewer pins.
printf '%s\n' reset 'command F8 01 A2 AF' 'page 1' 'column 20' 'data 04' >positive.lcd
for part in st7565r st7567 uc1701; do
    replays 0 $part.fst positive.lcd $part
    exits 0 "$SEDLCD" run positive.lcd --part $part --v5 9 --wave $part.vcd
    check "$part: the levels' names" test "$(changes $part.vcd chip0.drive.level_of_com10 |
        cut -d ' ' -f 2 | sort -u | xargs)" = "V0 V1 V4 VSS"
    shows $part.vcd chip0.drive.volts_of_com10 '[0-9]+ 8.000'
    check "$part has no indicator" test "$(grep -c ' indicator ' $part.vcd)" -eq 0
done
shows st7565r.vcd chip0.registers.booster_ratio '[0-9]+ 01'

# The static indicator is lit for 21 frames of 65 rows at 22 kHz / 4, and then dark for as long.
printf '%s\n' reset 'command AD 02 AF' 'wait 800ms' >blink.lcd
exits 0 "$SEDLCD" run blink.lcd --part sed1565 --wave blink.vcd
shows blink.vcd chip0.registers.indicator_mode '[0-9]+ 0.5 s blink'
check "its blink" test "$(changes blink.vcd chip0.glass.indicator | sed -n '3,5p' |
    awk '{ if (NR > 1) print int(($1 - last) / 1e6), $2; last = $1 }' | xargs)" = "248 1 248 0"

# An FST of many blocks says the same to GTKWave's converter as the VCD of that run does.
printf '%s\n' 'timing tSDS 1ns' reset 'repeat 100' "draw $SAMPLES/sed1565.pbm" end >long.lcd
for format in fst vcd; do
    exits 1 "$SEDLCD" run long.lcd --part sed1565 --bus serial --engine model --wave long.$format \
        --wave-window 0ms:150ms
done
check "its blocks" test "$(od -An -j72 -N1 -tu1 long.fst)" -gt 1
fst2vcd long.fst >converted.vcd
for signal in si host.access_byte; do
    check "$signal in it" cmp <(changes long.vcd chip0.$signal) <(changes converted.vcd chip0.$signal)
done

# A window holds what the whole dump does, from the levels at its start.
exits 0 "$SEDLCD" run "$SAMPLES/sed1565.lcd" --part sed1565 --wave part.vcd \
    --wave-window 12ms:30ms --wave-internals
check "its ends" test "$(grep '^#' part.vcd | sed -n '1p;$p' | xargs)" = '#12000000 #30000000'
for signal in fr seg2 glass.volts_of_dot0 registers.volume; do
    check "$signal in it" cmp <(changes part.vcd chip0.$signal) <(changes 1565.vcd chip0.$signal |
        awk '$1 <= 12e6 { first = $2 } $1 > 12e6 && $1 <= 30e6 { rest = rest $0 "\n" }
             END { printf "12000000 %s\n%s", first, rest }')
done
check "internals on request" grep -q 'scope module rtl' part.vcd
check "at their widths" grep -qE 'wire 8 \w+ column_q ' part.vcd
check "and only then" test "$(grep -c 'scope module rtl' 1565.vcd)" -eq 0

awk -f "$ROOT/waves/still-picture.awk" >still.lcd
exits 0 "$SEDLCD" run still.lcd --part sed1565 --wave still.fst
check "ten seconds in under 20 MB" test "$(wc -c <still.fst)" -lt 20000000

# refuses PATTERN OPTION...: status 2 under $limit, and the older pair stays as it was.
refuses() {
    mkdir -p old tmp
    echo old | tee old/run.fst old/run.vcd >old/run.gtkw
    exits 2 "${limit[@]}" "$SEDLCD" run "$SAMPLES/sed1565.lcd" --part sed1565 "${@:2}"
    says "$1"
    check "nothing is lost" test "$(cat old/run.{fst,vcd,gtkw} | xargs)" = "old old old"
    check "nothing is left" test "$(find old tmp -mindepth 1 | wc -l)" -eq 3
}
limit=(env TMPDIR=tmp)
ln -s /dev/full full.fst
ln -s /dev/full full.vcd
mkdir folder.gtkw
refuses 'full.fst: cannot write: No space' --wave full.fst
refuses 'full.vcd: cannot write: No space' --wave full.vcd
refuses 'folder.gtkw: cannot write' --wave folder.fst
check "no half of a pair" test ! -e full.gtkw -a ! -e folder.fst
refuses 'absent/run.fst: cannot write' --wave absent/run.fst
refuses 'ends in .fst or .vcd' --wave old/run.lxt
refuses 'no dot 132,0' --wave old/run.fst --wave-dot 132,0
refuses 'outside the run' --wave old/run.fst --wave-window 5s:6s
refuses 'only the model' --wave old/run.fst --wave-internals --engine model
limit=(env TMPDIR=absent)
refuses 'temporary file in absent' --wave old/run.fst
limit=(env TMPDIR=tmp prlimit --fsize=4096)
refuses 'temporary file in tmp: File too large' --wave old/run.fst
limit=(env TMPDIR=tmp prlimit --fsize=200000)
refuses 'run.vcd: cannot write: File too large' --wave old/run.vcd
