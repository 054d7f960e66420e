#!/bin/bash
# Each option reaches the board and has its effect.
# shellcheck source=tb/support/tool.sh
source tb/support/tool.sh

# gives FILTER OPTION...: hello.lcd passes, with a JSON report of which the filter is true.
gives() {
    hello 0 --json out.json "${@:2}"
    json out.json "$1"
}

# The datasheet's formula: V5 = ratio * (1 - (63 - volume) / 162) * VREG, here with volume 40.
gives '.supply.v5_v == -9.91'
gives '.supply.v5_v == -9.613' --temperature 85
gives '.supply.v5_v == -10.511' --vreg steep
gives '.supply.v5_v == -10.296' --vreg -3V
gives '.supply.v5_v == -9.009' --ra 100k --rb 400k
gives '.supply | .v5_v == -9 and .v1_v == -1 and .external' --v5 -9
gives '.supply | .v1_v == -2 and .bias == 5' --v5 10 --bias 1/5
gives '.supply | .v5_v == -8 and .limited_by_vout' --vout 8
says 'VOUT +-8.00 V, which limits V5'
gives '.supply.vout_v == -10' --boost 2
gives '.supply.status == "out of range"' --v5 17
says 'V5 at -17.00 V is past its operating limit of -16.00 V'
gives '.supply.status == "past maximum"' --v5 19
says 'past its absolute maximum of -18.00 V'

# 22 kHz, four clocks a row and 65 rows.
gives '.picture.frame_hz | . > 84.5 and . < 84.7'
gives '.picture.frame_hz == 100' --osc 26kHz
gives '.board.engine == "model" and .lockstep == null' --engine model
says 'the model alone'
gives '.board.engine == "rtl" and .picture.lit_dots == 5' --engine rtl
gives '.lockstep.system_clocks * 20 >= .simulated_ns - 40' --every-clock --osc 90k --phase 7ns
gives '.board.bus == "6800"' --pin c86=1
says 'Tied +c86=1'
gives '.picture.lit_dots == 0' --mirror xy --glass 8x4+8+8
gives '.input.resolution_ns == 1' --resolution 1ns
gives '.input.resolution_ns == 0.5' --resolution 2GS/s
says 'sampled every 0.5 ns, 2 GS/s'

echo 'wait 1ms' >idle.lcd
exits 0 "$SEDLCD" run idle.lcd --part sed1565 --preset '0x2f, 25' --preset 'A7 af' --json out.json
says 'Preset +2F 25 A7 AF$'
json out.json '.picture.lit_dots >= 132 * 64 and .accesses.commands == 0'
exits 0 "$SEDLCD" run idle.lcd --part sed1521 --duty 12 --json out.json
json out.json '.picture.height == 12'
exits 0 "$SEDLCD" run idle.lcd --part sed1520,sed1520 --slave-lag 5 --pin 1.cs_n=0 --part sed1520aa,sed1520aa
says 'Tied +1.cs_n=0'

# Warnings, waivers and the chip's own times.
tail -n +2 hello.lcd >no-reset.lcd
NO_RESET=("$SEDLCD" run no-reset.lcd "${HELLO[@]:1}")
exits 0 "${NO_RESET[@]}"
says '^Verdict: PASS, 1 warning$'
exits 1 "${NO_RESET[@]}" --strict
says '^Verdict: FAIL, 1 warning under --strict$'
exits 0 "${NO_RESET[@]}" --strict --waive 'tDS8, No-Reset' --waive tAH8
says 'warning: no-reset \(waived\)'
says '^Verdict: PASS, 1 waiver$'
hello 1 --pad-delay access=1ns,release=6ns,frame=41ns
says 'pad delays: access 1 ns, release 6 ns, frame 41 ns'
says 'tDFR +FR output delay is 41 ns against a maximum of 40 ns'

hello 0 --wave w.vcd --wave-window 1us:50us --wave-dot 1,1 --wave-internals
says 'GTKWave +w.gtkw'
check "the dump and its layout" test -s w.vcd -a -s w.gtkw

# Random traffic: repeatable, and a failure leaves a script that fails by the printed command.
RANDOM_RUN=("$SEDLCD" random --part sed1567 --bus 6800 --count 200)
exits 0 "${RANDOM_RUN[@]}" --seed 16 --log first.log --script all.lcd --replay unused.lcd
says 'seed 16, count 200'
check "a pass leaves no replay" test ! -e unused.lcd
exits 0 "${RANDOM_RUN[@]}" --seed 0x10 --log again.log
check "the same seed" cmp first.log again.log
exits 0 "${RANDOM_RUN[@]}" --seed 17 --log other.log
check "another seed" test -n "$(cmp first.log other.log)"
exits 0 "$SEDLCD" run all.lcd --part sed1567 --bus 6800 --log played.log
check "the script is the traffic" cmp first.log played.log

SLOW=(--seed 3 --pad-delay 'access=71 ns')
exits 1 "${RANDOM_RUN[@]}" "${SLOW[@]}"
says "^  sedlcd run random-3.lcd --part sed1567 --bus 6800 --pad-delay 'access=71 ns'$"
check "the replay is short" test "$(wc -l <random-3.lcd)" -lt 10
exits 1 "${RANDOM_RUN[@]}" "${SLOW[@]}" --replay "it's here.lcd" --json out.json
exits 1 env PATH="${SEDLCD%/*}:$PATH" bash -c "$(jq -r .replay out.json)"
says 'tACC6 +read access is 71 ns'
refuses 'same file' "${RANDOM_RUN[@]:1}" "${SLOW[@]}" --json random-3.lcd
says 'with --replay'
