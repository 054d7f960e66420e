#!/bin/bash
# synthesis.sh FAMILY...: what Yosys made of each family, and the SED1565's budget.
# shellcheck source=tb/support/checks.sh
source tb/support/checks.sh

synth=$BUILD/synth

lacks() {
    ! grep -qE -- "$1" "$2"
}

for family in "$@"; do
    read -r _ luts flip_flops rams < <(rtl/area "$synth/$family.cells" | tail -n 1)

    # An iCE40 has no latch, so one would show in the log and not among the cells.
    check "$family: Yosys looked for latches" grep -q PROC_DLATCH "$synth/$family.log"
    check "$family has no latch" lacks '^Latch inferred' "$synth/$family.log"
    json "$synth/$family.cells" '.design.num_cells_by_type | keys | all(startswith("SB_"))'

    # Even the smallest RAM, the SED1500's, has 672 bits.
    check "$family uses block RAM" test "$rams" -ge 1
    check "$family has no RAM in flip-flops" test "$flip_flops" -lt 672
    check "$family has logic" test "$luts" -gt 0

    if [ "$family" = sed1565 ]; then
        check "the SED1565's LUTs are within budget" test "$luts" -le 1000
        check "the SED1565's block RAMs are within budget" test "$rams" -le 5
    fi
done
