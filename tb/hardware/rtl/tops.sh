#!/bin/bash
# tops.sh SOURCE...: each family's top builds from the folders that docs/cores.md lists for it, and
# is the same circuit as sedlcd_chip, which the lockstep tests.
# shellcheck source=tb/support/checks.sh
source tb/support/checks.sh

sources=("$@")

# builds TOP OPTION FOLDER...
builds() {
    local top=$1 option=$2 files=(rtl/bus/*.v rtl/display/*.v) folder
    for folder in "${@:3}"; do
        files+=("rtl/$folder"*.v)
    done
    exits 0 verilator --lint-only -Wall "$option" --top-module "$top" "${files[@]}"
    exits 0 iverilog -g2005 "$option" -s "$top" -o "$SCRATCH/design" "${files[@]}"
}

builds sedlcd_sed1500 -DNO_INCLUDE_PATH sed1500/
builds sedlcd_sed1520 -DNO_INCLUDE_PATH sed1520/
builds sedlcd_sed1526 -DNO_INCLUDE_PATH sed1520/ sed1526/
builds sedlcd_sed1565 -DNO_INCLUDE_PATH sed1565/
builds sedlcd_sed1575 -DNO_INCLUDE_PATH sed1565/ sed1575/
families=(sed1500/ sed1520/ sed1526/ sed1565/ sed1575/)
builds sedlcd_chip -Irtl "${families[@]}" sedlcd_chip
builds sedlcd_chip -Irtl "${families[@]}" sedlcd_chip sedlcd_core
builds sedlcd_core -Irtl "${families[@]}" sedlcd_core

# A file that follows any of them may rely on implicit nets again.
printf 'module lax;\n  assign implicit = 1;\nendmodule\n' >"$SCRATCH/lax.v"
for source in "${sources[@]}"; do
    check "$source forbids implicit nets" grep -qx '`default_nettype none' "$source"
    check "$source allows them again" \
        iverilog -g2005 -i -Irtl -s lax -o "$SCRATCH/design" "$source" "$SCRATCH/lax.v"
done

# compares PART SOURCE...: runs the four-state bench with the family's top beside sedlcd_chip.
compares() {
    exits 0 iverilog -g2005 -Irtl -s four_state -s tops "-Pfour_state.PART=\"$1\"" \
        "-Ptops.PART=\"$1\"" -Pfour_state.STEPS=1500 -o "$SCRATCH/tops" \
        tb/hardware/rtl/{four_state,tops}.v "${@:2}"
    exits 0 vvp -n "$SCRATCH/tops" "+${ROLE:-master}"
}

never_differs() {
    ! grep -m 1 differs "$OUT"
}

for part in sed1503 sed1520 sed1521aa sed1526b sed1528 sed1567 sed1575; do
    for ROLE in master slave; do
        compares "$part" "${sources[@]}"
        says 'in [1-9][0-9]* rows and [1-9][0-9]* reads'
        check "the top of $part is sedlcd_chip as a $ROLE" never_differs
    done
done

# The check can fail.
sed '/^module sedlcd_sed1575 /,/^endmodule/s/CL_CLOCKS *(1)/CL_CLOCKS(4)/' \
    "${sources[@]}" >"$SCRATCH/broken.v"
compares sed1575 "$SCRATCH/broken.v"
says 'differs'
