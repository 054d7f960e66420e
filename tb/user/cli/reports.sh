#!/bin/bash
# The text, JSON and JUnit reports and the log, for a run that passes and one that fails.
# shellcheck source=tb/support/tool.sh
source tb/support/tool.sh

# xml EXPRESSION: an XPath expression is true of out.xml.
xml() {
    check "$1" test "$(xmllint --xpath "boolean($1)" out.xml)" = true
}

REPORTS=(--json out.json --junit out.xml --log out.log)

hello 0 "${REPORTS[@]}" --expect hello.pbm
says '^\| _      \|$'
says '^\| #__    \|$'
says '^  tACC8 +read access +<= 70 ns +- +- +- +not exercised$'
says '^  tr +input rise time .* not checked$'
says '^  Levels +V1 -1.10 V, V2 -2.20 V, V3 -7.71 V, V4 -8.81 V, V5 -9.91 V$'
says '^  RMS +on 1.645 V, off 1.452 V, ratio 1.133$'
says '^  Accesses +9 command bytes, 8 data bytes, 0 reads$'
says '^  Lockstep +0 reads and [1-9][0-9]+ lines compared; 0 dots tolerated'
says '^  JUnit +out.xml$'
never_says '[^ -~]'
check "the verdict is last" test "$(tail -n 1 "$OUT")" = 'Verdict: PASS'
json out.json '.schema == 1 and .verdict == "pass" and .findings == []'
json out.json '.timing[] | select(.symbol == "tACC8") | .status == "not exercised" and
    [.min_ns, .max_ns, .worst_ns, .checked, .first_violation] == [null, 70, null, 0, null]'
check "whole numbers are integers" test -z "$(grep -E '\.0,?$' out.json)"
xml '//testsuite[@tests = count(testcase) and @skipped = count(*/skipped) and @failures = 0]'
xml '//testcase[@name = "tACC8"]/skipped and //testcase[@name = "tr"]/skipped'
xml '//testcase[@name = "tDS8"][not(skipped or failure)]'
xml '//testcase[@name = "picture-mismatch"]/system-out and //testcase[@name = "mismatch"]'
check "the log" diff <(cut -c 19- out.log | sed -n '5p;6p;11p') - <<'END'
    0 operand 28   volume 40
    0 command 2F   power booster regulator follower
    0 write   0E   write 0E to page 0 column 1
END
check "a line for each access" test "$(grep -cE '^ +[0-9]+\.[0-9]{3} ' out.log)" -eq 17

# Two late bytes and two unknown commands, as a capture with unruly names.
name=$'<a&"b">\e[31m\xff é.vcd'
cat >"$name" <<END
\$timescale 100ps \$end \$scope module t \$end
\$var wire 1 r res_n \$end \$var wire 1 a a0 \$end \$var wire 8 d d \$end
\$var wire 1 w w<&"$(printf '\177') \$end \$upscope \$end \$enddefinitions \$end
#0 0r 0a 1w b0 d
#20000 1r
#50000 0w #51000 b11111111 d #51295 1w
#60000 0w #61000 b00111110 d #61200 1w
#70000 b10101110 d #71000 0w #72000 1w #80000
END
FAULTY=("$SEDLCD" run "$name" --part sed1565 --pin $'wr_n=w<&"\177' "${REPORTS[@]}")
exits 1 "${FAULTY[@]}"
says '^  tDS8 +data setup +>= 30 ns +20 ns +-10 ns +3 +violated$'
says '^  tDS8 +data setup is 29.5 ns against a minimum of 30 ns, first at 5.1295 us; missed in 2 of 3, worst 20 ns at 6.12 us$'
says '^  warning: unknown-command, 2 times, first at 5.1295 us$'
says 'Other grades: 2.7-4.5 V would be missed, 1.8-2.7 V would be missed'
says 'Input +<a&"b">\\x1B\[31m\\xFF é.vcd \(VCD, exact times\)'
says 'wr_n += .*w<&"\\x7F \(by --pin\)'
says '^LCD supply, off$'
never_says '[[:cntrl:]]'
json out.json '.input.name == "<a&\"b\">\\x1B[31m\\xFF é.vcd" and .supply.v5_v == null'
json out.json '.timing[] | select(.symbol == "tDS8") | [.worst_ns, .margin_ns, .violations] == [20, -10, 2]
    and .first_violation == {chip: 0, from_ns: 5100, time_ns: 5129.5, measured_ns: 29.5, limit_ns: 30}'
json out.json '.findings[0] | [.id, .severity, .time_ns, .count] == ["unknown-command", "warning", 5129.5, 2]'
xml '//testsuite[@failures = 1][contains(@name, "<a&")]/*[@name = "tDS8"]/failure[contains(., "29.5 ns")]'
xml '//testcase[@name = "unknown-command"]/system-out'
check "times in the log" grep -q '^ *5129.500    0 command FF' out.log
for field in $(jq -r '[paths | map(strings) | last] | unique[]' out.json); do
    check "the manual describes $field" grep -q "\`$field\`" "$ROOT/docs/reports.md"
done

exits 1 "${FAULTY[@]}" --strict --waive tDS8,display-off --quiet
says 'tDS8 .*\(waived\)$'
never_says 'Set-up|Picture|Timing|Files'
json out.json '[.timing[], .findings[] | select(.waived) | .symbol // .id] == ["tDS8", "display-off"]'
xml '//testcase[@name = "tDS8"]/skipped and //testcase[@name = "display-off"]/skipped'
xml '//testcase[@name = "unknown-command"]/failure[@type = "warning"]'

exits 0 "${FAULTY[@]}" --resolution 20ns
says '^  tDS8 .* unresolved$'
json out.json '.input.needed_resolution_ns < 20'
xml '//testcase[@name = "tDS8"]/skipped[contains(@message, "unresolved")]'

# Each cause has its own line, and what a cause explains is named under it.
exits 1 "${FAULTY[@]}" --waive unknown-command:FF --quiet
says '^    FF \(waived\), at 5.1295 us: FF '
says '^    3E, at 6.12 us: 3E '
json out.json '.findings[0] | [.waived, (.causes[] | [.code, .count, .time_ns, .waived])] ==
    [false, ["FF", 1, 5129.5, true], ["3E", 1, 6120, false]]'
xml '//testcase[@name = "unknown-command"]/*[contains(., "FF (waived)") and contains(., "3E, at")]'
cat hello.lcd - >asleep.lcd <<<'command AE A5'
exits 0 "$SEDLCD" run asleep.lcd --part sed1565 --glass 8x4 "${REPORTS[@]}"
says '^    This explains: clock-stopped'
json out.json '[.findings[].id] == ["display-off"] and .findings[0].explains[0] == "clock-stopped"'

# The chip's own times are no pass, and a bus that is too fast is told its rate once.
cat hello.lcd - >read.lcd <<<'status'
exits 0 "$SEDLCD" run read.lcd --part sed1565 "${REPORTS[@]}"
says '^  tACC8 +read access +<= 70 ns +40 ns +- +1 +assumed$'
json out.json '[.timing[] | select(.symbol == "tACC8" or .symbol == "tDS8") | .source] == ["input", "rtl"]'
xml '//testcase[@name = "tACC8"]/skipped[contains(@message, "assumed")]'
exits 1 "$SEDLCD" run read.lcd --part sed1565 --pad-delay access=90ns
says '^    output =+old=+X=+new=+$'
cat - hello.lcd >fast.lcd <<<'timing tSHW 50ns tSLW 50ns tSCYC 100ns tSDS 40ns tSDH 40ns tSAS 40ns tSAH 40ns'
exits 1 "$SEDLCD" run fast.lcd --part sed1565 --bus serial --vdd 3.3 --quiet "${REPORTS[@]}"
check "the rate is said once, first" test "$(grep -n 'at most 4 MHz' "$OUT" | cut -d : -f 1)" = 2
json out.json '.board.fastest_hz == 4000000 and (.too_fast | contains("4 MHz"))'
xml '//testsuite/system-out[contains(., "4 MHz")]'

# The setting that the report gives for --vop does reach it.
hello 0 --vop 8 --json out.json
says '^  Contrast +ratio 5, volume 40$'
says '^  Glass +looks right at 8 V; ratio [0-7], volume [0-9]+ would give (7.9|8.0)'
jq -r '.supply.for_vop | "\(32 + .ratio) \(.volume)"' out.json | xargs printf 'command %X 81 %X\n' |
    cat hello.lcd - >tuned.lcd
exits 0 "$SEDLCD" run tuned.lcd --part sed1565 --json out.json
json out.json '.supply.lcd_v > 7.9 and .supply.lcd_v < 8.1'

# Notes.
exits 1 "${FAULTY[@]}" --pin cls=0 --quiet
says '^  The sed1565 needs a clock on CL. The input has none, so one of 22 kHz is assumed.$'
exits 1 "${FAULTY[@]}" --pin cls=0 --osc 20kHz --quiet
never_says 'Notes'
exits 0 "$SEDLCD" run hello.lcd --part sed1565 --pin cls=0 --quiet
says 'needs a clock on CL'
printf 'reset\ncommand 2F AF\n' >short.lcd
printf 'page %d\ncolumn 0\ndata 55*128\n' 0 1 2 3 >>short.lcd
exits 0 "$SEDLCD" run short.lcd --part st7567 --glass 128x32 --strict --json out.json
json out.json '.notes | length == 1 and (.[0] | contains("--duty 33"))'
exits 0 "$SEDLCD" run short.lcd --part st7567 --json out.json
json out.json '.notes == [] and (.findings[0].message | contains("--duty 33"))'
sed 's/0[8E]/00/g' hello.lcd >zeros.lcd
exits 0 "$SEDLCD" run zeros.lcd --part sed1565 --quiet "${REPORTS[@]}"
says 'all zero: 8 bytes of 00'
json out.json '.notes | length == 1'

# Pictures.
hello 0 --png golden.png
hello 0 --expect golden.png --v5 5
hello 1 --expect golden.png --mirror x "${REPORTS[@]}"
says 'error: picture-mismatch'
says 'would match if mirrored in x:'
xml 'count(//testcase[@name = "picture-mismatch"]) = 1 and //failure[@type = "error"]'
hello 0 --png faint.png --threshold 2.2
check "the threshold shades the dots" test -n "$(cmp golden.png faint.png)"

# The width and the character set.
WIDE=("$SEDLCD" run hello.lcd --part sed1565)
exits 0 env LC_ALL=C.UTF-8 "${WIDE[@]}"
says '^│ █▄▄ {128}│$'
exits 0 env LC_ALL= LC_CTYPE= LANG=en_GB.utf8 COLUMNS=80 "${WIDE[@]}"
says '^│⢰⣀'
check "the report fits 80 columns" test "$(LC_ALL=C.UTF-8 wc -L <"$OUT")" -le 80
exits 0 env COLUMNS=60 "${WIDE[@]}"
check "ASCII comes in three strips" test "$(grep -c '^+-*+$' "$OUT")" -eq 6
says '^  Symbol +Limit +Worst +Margin +Result$'

# Colour and progress, on a terminal only.
on_terminal() {
    TERM=xterm SHELL=$BASH script --quiet --return --command "$(printf '%q ' "$@")" /dev/null </dev/null
}
exits 0 on_terminal "$SEDLCD" run "${HELLO[@]}"
says $'\e\\[32mVerdict: PASS'
exits 0 on_terminal env NO_COLOR=1 "$SEDLCD" run "${HELLO[@]}"
never_says $'\e\\[[0-9;]*m'
exits 0 on_terminal env TERM=dumb "$SEDLCD" run "${HELLO[@]}"
never_says $'\e'

# The input stalls once it is longer than any read-ahead, so that the run is slow on any machine.
slow_input() {
    printf 'wait 10ms\ncommand AE AE\n'
    yes '# padding' | head -n 200000
    sleep 0.4
    echo 'wait 10ms'
}
mkfifo slow.lcd
slow_input >slow.lcd &
exits 0 on_terminal "$SEDLCD" run slow.lcd --part sed1565
says $'\r\e\\[KRead [0-9]+ MB  Simulated [0-9.]+ s.*\r\e\\[K'

# A lamp test is no fault, but it hides the RAM.
(cat hello.lcd && echo 'command A5') >lamp.lcd
exits 0 "$SEDLCD" run lamp.lcd --part sed1565 --glass 8x4 --strict --quiet
says 'Every dot is lit .* A5'
hello 0 --quiet
never_says 'A5'
