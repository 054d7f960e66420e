#!/bin/bash
# What `make deps GOAL` asks apt for, and the one line for a tool that is missing or too old.
# shellcheck source=tb/support/checks.sh
. tb/support/checks.sh
unset MAKEFLAGS MFLAGS MAKELEVEL

# A system with nothing installed, whose apt only notes what it is asked.
mkdir "$SCRATCH/bare"
for program in make sh bash find sed sort grep head nproc seq awk env id expand; do
    ln -s "$(command -v $program)" "$SCRATCH/bare"
done

# stand_in PROGRAM SHELL_COMMAND
stand_in() {
    printf '#!/bin/sh\n%s\n' "$2" >"$SCRATCH/bare/$1"
    chmod +x "$SCRATCH/bare/$1"
}
stand_in apt-get 'echo "apt-get $* "'
stand_in sudo '"$@"'

bare_make() {
    exits "$1" env PATH="$SCRATCH/bare" make BUILD="$SCRATCH/build" "${@:2}"
}

installs() {
    says "^apt-get .* $1 "
}

leaves_out() {
    check "no $1" test "$(grep -cE "^apt-get .* ($1) " "$OUT")" -eq 0
}

# The stand-in installs nothing, so the goal itself then stops at the first tool.
bare_make 2 deps demo
installs verilator
installs libpng-dev
leaves_out 'yosys|gtkwave|clang|gcc-avr|libsystemc-dev|libcmocka-dev'
bare_make 2 deps test-unit-text
installs libcmocka-dev
leaves_out 'clang-tidy|sigrok-cli'
bare_make 0 deps
installs clang-tidy
installs sigrok-cli

bare_make 0 help
for program in cc g++ pkg-config; do
    stand_in $program :
done
bare_make 2 demo
says 'verilator is missing, and versions from 5.006 on work'
stand_in verilator 'echo Verilator 4.038 2020-07-11'
bare_make 2 demo
says 'verilator 4.038 is too old: versions from 5.006 on work'
check "in one line" test "$(cat "$OUT" "$ERR" | wc -l)" -eq 1
bare_make 0 --dry-run formal CHECK_TOOLS=no
stand_in yosys 'echo Yosys 0.9'
bare_make 2 formal
says 'yosys 0.9 is too old'

# A tool that was installed in another way is left alone.
stand_in verilator 'echo Verilator 5.050'
bare_make 0 deps
leaves_out verilator
