#!/bin/bash
# broken_rtl.sh TOOL: the tool was built on RTL with the bugs of faults.sed.
# shellcheck source=tb/support/checks.sh
. tb/support/checks.sh
broken=$1
script=$SCRATCH/fault.lcd

# caught STATEMENTS PATTERN: the true RTL passes, and the broken one is a mismatch that says so.
caught() {
    printf 'reset\ncommand AF\ndata 02\n%b\nwait 400ms\n' "$1" >"$script"
    exits 0 "$SEDLCD" run "$script" --part sed1565
    exits 1 "$broken" run "$script" --part sed1565 --json "$SCRATCH/report.json"
    json "$SCRATCH/report.json" '.verdict == "fail" and .findings[0].id == "mismatch"'
    says "$2"
}

caught 'command 41' 'SEG0 is V(5|DD) in the RTL and V[23] in the model, at .*Last accesses: .*start line 1'
caught 'command C8' 'COM[0-9]+ is V(5|DD) in the RTL and V[14] in the model'
caught 'command A1\nstatus ??' 'D is 40 in the RTL and 00 in the model'
caught 'command AD 03' 'FRS is [01] in the RTL and [01] in the model'
caught 'command 81 3F' 'The volume is 31 in the RTL and 63 in the model'
caught 'command A7' 'COM[0-9]+ is V(5|DD) in the RTL .*neither its old level nor its new one'
caught 'command B5\nstatus ??' 'D is zz in the RTL and 40 in the model'

# It is the bugs that fail, not the build.
printf 'reset\ncommand AF\ndata 02\n' >"$script"
exits 0 "$broken" run "$script" --part sed1565

exits 2 "$broken" run "$script" --part sed1520
says 'no RTL of sed1520'

# Random traffic finds one unaided, and its shrunk script fails on the broken RTL only.
replay=$SCRATCH/replay.lcd
exits 1 "$broken" random --part sed1565 --bus 8080 --seed 1 --replay "$replay"
exits 1 "$broken" run "$replay" --part sed1565 --bus 8080
exits 0 "$SEDLCD" run "$replay" --part sed1565 --bus 8080
check "the replay is short" test "$(grep -cv '^#' "$replay")" -le 12
