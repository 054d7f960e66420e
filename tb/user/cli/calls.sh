#!/bin/bash
# The command line: its grammar, the help, the listings, and every kind of bad call.
# shellcheck source=tb/support/tool.sh
source tb/support/tool.sh

# The grammar.
exits 0 "$SEDLCD" run --part=SED1565 --glass=8x4+0+0 --vdd 3.3V hello.lcd --bus=Serial
says 'sed1565, serial bus, VDD 3.3 V'
cp hello.lcd ./-dash.lcd
exits 0 "$SEDLCD" run --part sed1565 -- -dash.lcd
exits 0 "$SEDLCD" run - --part sed1565 --json piped.json <hello.lcd
json piped.json '.accesses == {commands: 9, data: 8, reads: 0}'
hello 0 --vdd 3 --vdd 5
says 'VDD 5 V'

# The help, and the manual's list of options.
exits 0 "$SEDLCD" --version
says '^sedlcd [0-9]+\.[0-9]+\.[0-9]+$'
exits 0 "$SEDLCD" --help
check "the help fits 80 columns" test "$(wc -L <"$OUT")" -le 80
check "the manual lists the same options" diff \
    <(sed -n 's/^  \(--[a-z0-9-]*\).*/\1/p' "$OUT" | sort) \
    <(sed -n 's/^| .\(--[a-z0-9-]*\).*/\1/p' "$ROOT/docs/command-line.md" | sort)
for verb in run random signals parts timing; do
    exits 0 "$SEDLCD" "$verb" --help
    says "^  sedlcd $verb"
done
says '--vdd'
never_says '--png'
exits 0 "$SEDLCD" help random
says '--seed'
exits 0 "$SEDLCD" run -h
never_says '--seed'

# The listings.
exits 0 "$SEDLCD" parts
says '^sed1565 +sed1565 +132 +64\+S +1/65 +22 kHz +8080 6800 serial +4.5-5.5 V, 2.7-4.5 V, 1.8-2.7 V$'
says '^sed1521 +sed1520 +80 +0 +1/32 +none +8080 6800 '
check "20 parts come before the metal options" \
    test "$(sed '/metal options/q' "$OUT" | grep -c ^sed15)" -eq 20
says '^sed1500-11-split '
says '^st7567 +sed1565 +132 '
exits 0 "$SEDLCD" parts --json parts.json
json parts.json 'INDEX(.name) | .st7567.duties_by_pins == [65, 55, 49, 33] and .uc1701.buses == ["serial"] and
    .sed1565.grades[1] == {"min_vdd": 2.7, "max_vdd": 4.5} and .sed1500.straps == ["ei"] and .sed1521.commons == 0'
exits 0 "$SEDLCD" timing --part sed1565
says 'tCYC8 .* >= 166 ns +>= 300 ns +>= 1 us$'
says 'tSCYC'
exits 0 "$SEDLCD" timing --part sed1565 --bus 8080 --vdd 3.3
says 'tCYC8 +cycle time +host +>= 300 ns$'
says 'tACC8 .* chip +<= 140 ns$'
never_says 'tSCYC|tCYC6'
cat >one.vcd <<'END'
$timescale 1ns $end $var wire 1 ! strobe $end $enddefinitions $end
#0 0!
#5 1!
END
exits 0 "$SEDLCD" signals one.vcd
says strobe

# Bad grammar.
refuses 'no verb'
says 'sedlcd --help'
refuses "unknown verb 'walk'; the verbs are run, random, signals, parts, modules, timing" walk
refuses "a verb must come before '--part'" --part sed1565 run
refuses "unknown option '--bogus'" --bogus
refuses "unknown option '--par'" run hello.lcd --par=sed1565
refuses "unknown option '-p'" run hello.lcd -p sed1565
refuses "cannot use the option '--seed'" run "${HELLO[@]}" --seed 1
refuses 'no input' run --part sed1565
refuses 'no input' signals
refuses "one input, so 'more.lcd'" run "${HELLO[@]}" more.lcd
refuses "no input, so 'hello.lcd'" random "${HELLO[@]}"
refuses 'needs --part' run hello.lcd
refuses 'needs --part' timing
refuses '--png needs a value' run "${HELLO[@]}" --png
refuses '--png needs a value' run "${HELLO[@]}" --png --strict
refuses '--png needs a value' run "${HELLO[@]}" --png=
refuses '--strict takes no value' run "${HELLO[@]}" --strict=no
refuses 'need --wave' run "${HELLO[@]}" --wave-internals

# Bad values.
while read -r -a words; do
    for value in "${words[@]:1}"; do
        refuses "${words[0]}: '.*' is not " random --part sed1565 "${words[0]}" "$value"
    done
done <<'END'
--bus i2c none
--vdd three nan 3,3 1e999
--preset GG 100 -1 0x
--osc 0 -5 fast
--duty 0 1/ 8.5 66
--slave-lag -1 1000001
--seed -1 +1 18446744073709551616 1x
--count 0 100000001 1e3
--engine gate
--pad-delay 5ns access=5 access=-1ns speed=5ns access=5ns,
--phase 5 -1ns
--v5 0 1e9 inf
--vreg flat
--boost 0
--ra 0 -1k
--temperature -300 200
--glass 8 8x 0x4 8x0 8x4+1 8x4-1+1 8x4+1+1+1 4294967304x4
--mirror z xx
--wave-window 5ms 2ms:1ms 0:0 a:b
--wave-dot 1 1,2,3 -1,2
END
refuses "--resolution: '20' is not" run "${HELLO[@]}" --resolution 20
refuses 'up to 256' run "${HELLO[@]}" --preset "$(printf 'E3 %.0s' {0..256})"
refuses 'up to 8 dots' run "${HELLO[@]}" --wave w.fst --wave-dot={0..8},0

# Values that do not go together.
refuses "unknown part 'sed1556'.*nearest is sed15" run hello.lcd --part sed1556
refuses 'cannot be a slave' run hello.lcd --part sed1565,sed1520
refuses 'no serial bus.*8080, 6800' run hello.lcd --part sed1520 --bus serial
refuses 'no serial bus.*8080, 6800' timing --part sed1520 --bus serial
refuses 'outside every grade' run "${HELLO[@]}" --vdd 6
refuses 'outside every grade' timing --part sed1565 --vdd 1.7
refuses 'one part at a time' timing --part sed1520,sed1521
refuses 'no booster' run hello.lcd --part sed1520 --boost 3
refuses "cannot waive 'tXYZ'" run "${HELLO[@]}" --waive no-reset,tXYZ
refuses 'nosuch' run "${HELLO[@]}" --pin nosuch=1
refuses '\.fst or \.vcd' run "${HELLO[@]}" --wave waves.txt

# Bad input.
printf 'reset\nfrobnicate\n' >bad.lcd
head -c 30 one.vcd >cut.vcd
refuses 'missing.vcd.*No such file' run missing.vcd --part sed1565
refuses 'missing.vcd.*No such file' signals missing.vcd
check "the error is one line" test "$(wc -l <"$ERR")" -eq 1
refuses 'bad.lcd:2: ' run bad.lcd --part sed1565
refuses 'cut.vcd' run cut.vcd --part sed1565
refuses 'hello.lcd: .*has no signals' signals hello.lcd
refuses '' run one.vcd --part sed1565
says '--pin'
refuses 'a\\x1B\[2J\\x0Ab\\xFF' run $'a\e[2J\nb\xff' --part sed1565
