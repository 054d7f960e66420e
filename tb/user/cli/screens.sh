#!/bin/bash
# Which pictures are screens, and the files of --screens.
# shellcheck source=tb/support/tool.sh
source tb/support/tool.sh

# screens COUNT [OPTION...]: hello.lcd, 50 ms and then standard input have that many. A frame of the
# SED1565 lasts 11.8 ms.
screens() {
    rm -rf shots
    cat hello.lcd <(echo 'wait 50ms') - >story.lcd
    exits 0 "$SEDLCD" run story.lcd --part sed1565 --glass 8x4 --screens shots --json out.json \
        --png final.png "${@:2}"
    json out.json ".screen_count == $1 and (.screens | length) == $1"
    check "$1 files" test "$(find shots -type f | wc -l)" -eq "$1"
}

# put BYTE: a statement that writes the first column.
put() {
    printf 'column 0\ndata %s\n' "$1"
}

screens 3 < <(put 01; echo 'wait 50ms'; put 00)
says '^  Screens +3 screens, in shots$'
json out.json '[.screens[].file] == ["shots/screen-0001.png", "shots/screen-0002.png", "shots/screen-0003.png"]'
json out.json '[.screens[].time_ns / 1e6 | floor] == [11, 59, 106]'
check "the last screen is the final picture" cmp shots/screen-0003.png final.png
hello 0 --expect shots/screen-0001.png
hello 1 --expect shots/screen-0002.png
exits 0 "$SEDLCD" run story.lcd --part sed1565 --glass 8x4 --until 80ms --expect shots/screen-0002.png
screens 2 --until 80ms < <(put 01; echo 'wait 50ms'; put 00)
screens 3 --engine model < <(put 01; echo 'wait 50ms'; put 00)

# A glitch counts if it lasts one whole frame, here from 59 to 71 ms, and not if it is shorter.
screens 3 < <(echo 'wait 8ms'; put 01; echo 'wait 14ms'; put 00)
screens 1 < <(echo 'wait 8ms'; put 01; echo 'wait 11ms'; put 00)

# A picture that is still being drawn is none, even where the scan has already passed.
screens 2 < <(for byte in 01 02 03 04 05 06 07 08; do put "$byte"; echo 'wait 10ms'; done)
screens 2 < <(for line in 41 42 43 41 42 43 41 42; do printf 'command %s\nwait 10ms\n' "$line"; done)

# A turn of the scan in mid-frame misses some rows, even with all points lit.
screens 2 <<<$'command A5 C8\nwait 50ms\ncommand C0'

# Accesses that change nothing visible hide no screen.
screens 3 < <(for byte in 01 02; do
    printf 'repeat 10\n%s\ncommand AF 40\ncolumn 8\ndata 55\ncolumn 8\ndata AA\nwait 5ms\nend\n' "$(put "$byte")"
done)

# Blank glass is a screen after the first picture: with the display off, asleep, or in a reset.
screens 3 <<<$'command AE\nwait 50ms\ncommand AF'
screens 3 <<<$'command AE A5\nwait 50ms\ncommand A4 AF'
screens 2 <<<'command AE A5'
screens 3 <<<$'reset begin\nwait 50ms\nreset end\ncommand 25 2F AF'
screens 0 --glass 8x4+20+0 </dev/null
screens 2 < <(echo 'wait 100s'; put 01)

# Every sample ends on its own picture, with no torn one from the slaves or the settling.
while read -r sample parts; do
    rm -rf shots
    exits 0 "$SEDLCD" run "$ROOT/tb/samples/$sample.lcd" --part "$parts" --screens shots --json out.json
    json out.json '.screen_count == 1'
    exits 0 "$SEDLCD" run "$ROOT/tb/samples/$sample.lcd" --part "$parts" --expect shots/screen-0001.png
done <<'END'
sed1500 sed1500
sed1520 sed1520
sed1520-three sed1520,sed1520,sed1521
sed1526 sed1526
sed1575 sed1575
END

hello 0 --json out.json
json out.json '.screens == [] and .screen_count == null'
never_says 'Screens'

screens 1 </dev/null
{
    cat hello.lcd
    printf 'repeat 501\nwait 25ms\n%s\nwait 25ms\n%s\nend\n' "$(put 01)" "$(put 02)"
} >long.lcd
exits 0 "$SEDLCD" run long.lcd --part sed1565 --glass 1x2 --engine model --screens shots --json out.json --quiet
says 'limit of 1000 files was reached: of 1002 screens, the first 999 and the last'
json out.json '(.screens | length) == 1000 and .screens[-1].file == "shots/screen-1002.png"'
check "the limit holds" test "$(find shots -type f | wc -l)" -eq 1000

# Nothing is lost or half replaced.
screens 2 < <(put 01)
STORY=(run story.lcd --part sed1565 --glass 8x4)
echo mine | tee shots/notes.txt shots/screen-0009.png shots/screen-0001.png >kept.json
refuses 'same file as --expect' "${STORY[@]}" --screens shots --expect shots/screen-0002.png
refuses 'same file as --png' "${STORY[@]}" --screens shots/ --png ./shots/screen-0007.png
refuses 'cannot make the folder' "${STORY[@]}" --screens missing/shots
refuses 'cannot write' "${STORY[@]}" --screens hello.lcd
refuses 'cannot write' "${STORY[@]}" --screens new --html missing/page.html
check "no folder is left" test ! -e new
rm shots/screen-0002.png
mkdir shots/screen-0002.png
refuses 'screen-0002.png: cannot write' "${STORY[@]}" --screens shots --json kept.json
check "nothing is replaced" test "$(cat shots/screen-0001.png kept.json)" = $'mine\nmine'
rmdir shots/screen-0002.png
exits 0 "$SEDLCD" "${STORY[@]}" --screens shots
check "other files stay" test "$(cat shots/notes.txt shots/screen-0009.png)" = $'mine\nmine'
check "no temporary file stays" test "$(find shots -type f | wc -l)" -eq 4
