#!/bin/bash
# Windows, modules, the advice for a picture that differs, and the shade of the PNG.
# shellcheck source=tb/support/tool.sh
source tb/support/tool.sh

# lit FILE: the lit dots of a plain PBM, as "x,y x,y".
lit() {
    awk 'NR == 2 { width = $1 } NR > 2 { for (i = 1; i <= length; i++) {
        if (substr($0, i, 1) == 1) printf "%s%d,%d", found++ ? " " : "", n % width, n / width; n++ } }' "$1"
}

# shows DOTS INPUT OPTION...
shows() {
    exits 0 "$SEDLCD" run "${@:2}" --engine model --pbm out.pbm
    check "${*:2}" test "$(lit out.pbm)" = "$1"
}

# One dot on SEG40 and COM2, and one on SEG41 and COMS.
cat >dot.lcd <<'END'
reset
wait 10ms
command A2 25 81 28 2F B0 12 08
data 04
command B8 12 09
data 01
command AF
END
shows '40,2 41,64' dot.lcd --part sed1565
shows '40,1 41,63' dot.lcd --part sed1565 --glass 128x64+0+1
shows '36,34' dot.lcd --part sed1565 --glass 128x64+4+32
shows '91,29' dot.lcd --part sed1565 --glass 128x64+4+32 --mirror xy
shows '0,0 13,1' dot.lcd --part sed1565,sed1565 --glass 10x4+40+2,20x4+37+1
shows '29,0 16,1' dot.lcd --part sed1565,sed1565 --glass 10x4+40+2,20x4+37+1 --mirror x
refuses 'window 128x66\+0\+0 reaches past the 132 x 65' run dot.lcd --part sed1565 --glass 128x66
refuses 'window 8x8\+0\+64 reaches past' run dot.lcd --part sed1565 --glass 8x8+0+64
for windows in 8x8,8x9 8x8,8x8,8x8 8x8+125+0,8x8; do
    refuses 'one for each chip.*132x65,132x65' run dot.lcd --part sed1565,sed1565 --glass "$windows"
done
for windows in '8x8,' 8x 0x8 8x8+1 8x8+-1+0 8x8+99999999999+0; do
    refuses '--glass' run dot.lcd --part sed1565 --glass "$windows"
done

# Where each module has that dot follows from the pins of its top left dot.
while read -r module dots; do
    shows "$dots" dot.lcd --module "$module"
done <<'END'
dogm128 91,2
dogm132 91,2
dogs102 91,2
mini12864 40,61
nhd-c12832 87,2
lm6059 39,29
zolen12864 91,61
dg128064 40,2
hem6432 55,2
END
shows '36,61' dot.lcd --module dogm128 --mirror xy
shows '9,2' dot.lcd --module DOGM128 --glass 50x8
exits 0 "$SEDLCD" run dot.lcd --module dogm132 --json out.json
json out.json '[.board.module, .board.parts, .board.vdd_v, .supply.duty] == ["dogm132", ["st7565r"], 3.3, 33]'
json out.json '.supply | .v0_v == .lcd_v and .v0_v > .v1_v and .v4_v > 0 and .v5_v == null'
says '^  Levels +V0 [0-9.]+ V, V1 .*, V4 [0-9.]+ V, VSS 0.00 V$'
exits 0 "$SEDLCD" run dot.lcd --module dogm128 --part sed1565 --vdd 3 --json out.json
json out.json '[.board.parts, .board.vdd_v, .picture.width] == [["sed1565"], 3, 128]'
exits 0 "$SEDLCD" run dot.lcd --module dogm132 --part sed1565 --json out.json
json out.json '.supply.duty == 65 and .picture.height == 32'
refuses "unknown module 'dogm'.*dogm128, dogm132" run dot.lcd --module dogm
refuses 'glass of dogm128 reaches past' run dot.lcd --module dogm128 --duty 33

echo 'wait 1ms' >empty.lcd
"$SEDLCD" modules | awk 'NR > 1 && /1\// { print $1 }' >names
check "modules are listed" test "$(wc -l <names)" -ge 25
while read -r module; do
    exits 0 "$SEDLCD" run empty.lcd --module "$module" --engine model
    check "the manual names $module" grep -qF "\`$module\`" "$ROOT/docs/modules.md"
done <names

# cured_by ADVICE INPUT PARTS OPTION...: the picture under those options is found again without them.
cured_by() {
    local run=("$SEDLCD" run "$2" --part "$3" --engine model) options
    exits 0 "${run[@]}" "${@:4}" --pbm wanted.pbm
    exits 1 "${run[@]}" --expect wanted.pbm
    says "$1"
    read -ra options < <(grep -oP 'give \K--glass [^. ]+( --mirror \w+)?' "$OUT")
    exits 0 "${run[@]}" --expect wanted.pbm "${options[@]}"
}
sed 's/^data 04$/data 0E 08 08 00*85 01/' dot.lcd >ell.lcd
cured_by 'give --glass 128x64\+4\+0 --mirror x\. .*--module dogm128, lm6063 would' ell.lcd sed1565 --module dogm128
cured_by 'give --glass 128x64\+1\+32 --mirror y\. .*lm6059' ell.lcd sed1565 --module lm6059
cured_by 'give --glass 100x64\+30\+50\.$' ell.lcd sed1565 --glass 100x64+30+50
cured_by 'give --glass 120x64\+0\+0,120x64\+4\+0\.$' ell.lcd sed1565,sed1565 --glass 120x64,120x64+4+0
exits 0 "$SEDLCD" run ell.lcd --module mini12864 --pbm wanted.pbm
exits 1 "$SEDLCD" run ell.lcd --module dogm128 --expect wanted.pbm
says 'give --glass 128x64\+0\+0 --mirror xy\. .*mini12864'
exits 1 "$SEDLCD" run dot.lcd --module dogm128 --expect wanted.pbm
never_says 'give --glass|--module'

printf '\xEF\xBB\xBF' | cat - hello.pbm >marked.pbm
hello 0 --expect marked.pbm

# The static indicator is in the report and the PNG, and a golden picture does not mind it.
hello 0 --png plain.png --json out.json
never_says 'indicator'
json out.json '.picture | .indicator == "off" and .indicator_lit == false'
echo 'command AD 03' >>hello.lcd
hello 0 --expect plain.png --png indicator.png --json out.json
says '^Picture, .*; static indicator: steady, lit at the end$'
json out.json '.picture | .indicator == "steady" and .indicator_lit and .lit_dots == 5'
check "the PNG shows the indicator" test -n "$(cmp plain.png indicator.png)"
