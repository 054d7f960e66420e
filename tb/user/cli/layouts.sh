#!/bin/bash
# Loads the kept and the generated layouts in the real GTKWave, all under one X server.
if [ "${1:-}" != --with-display ]; then
    exec xvfb-run -a -s '-screen 0 1400x1000x24' bash "$0" --with-display
fi
source tb/support/checks.sh
ROOT=$PWD
SAMPLES=$ROOT/tb/samples
cd "$SCRATCH" || exit

# The user's own settings and session stay out of it.
export HOME=$SCRATCH GDK_BACKEND=x11 GSETTINGS_BACKEND=memory NO_AT_BRIDGE=1

# loads STATUS FILE...
loads() {
    exits "$1" timeout 60 gtkwave -S "$ROOT/tb/support/layout.tcl" "${@:2}"
}

# The window that GTKWave opened holds both markers, and is at most this many times their distance.
frames_markers() {
    # shellcheck disable=SC2016 # the fields are awk's
    check "the view" awk -v most="$1" '/^window/ { from = $2; to = $3 } /^markers/ { a = $2; b = $3 }
        END { exit !(from <= a && a < b && b <= to && to - from <= most * (b - a)) }' "$OUT"
}

shows_drive() {
    says '^trace COM[0-9] = V(DD|[1-5])$'
    says '^trace (a )?lit dot.* = -?[1-9]'
    says '^trace (a )?dark dot.* = -?[1-9]'
}

for family in sed1500 sed1520 sed1526 sed1565 sed1575; do
    exits 0 "$SEDLCD" run "$SAMPLES/$family.lcd" --part $family --bus 8080 --wave $family.fst
    loads 0 $family.gtkw
    shows_drive
    frames_markers 2.3
    loads 0 $family.fst "$ROOT/waves/$family-drive.gtkw"
    shows_drive
    says '^window [1-9]'
    [[ $family == sed15[67]5 ]] && says '^trace static indicator lit = 0$'
    loads 0 $family.fst "$ROOT/waves/$family-bus.gtkw"
    says '^trace access = (status|write)'
done
says '^trace indicator = off$'
check "every kept layout was loaded" test "$(find "$ROOT/waves" -name '*.gtkw' | wc -l)" -eq 10

printf '%s\n' reset 'command 2F AD 03 AF' 'data 01' >steady.lcd
exits 0 "$SEDLCD" run steady.lcd --part sed1565 --wave steady.fst
loads 0 steady.gtkw
says '^trace static indicator lit = 1$'
says '^trace indicator mode = steady$'

exits 0 "$SEDLCD" run "$SAMPLES/sed1520-three.lcd" --part sed1520,sed1520,sed1521 --bus 6800 \
    --wave three.vcd --wave-internals --wave-dot 201,31 --phase 1ps
loads 0 three.gtkw
frames_markers 2.3
says '^trace chip2 E = 0$'
says '^trace chip2 SEG79 = V'
says '^trace chip1 u_[a-z_ ]+_q'

# A pair with an awkward name, moved, and opened from a third place.
mkdir made 'moved here' elsewhere
name="a \"b\" 'c' {d} [e]"
exits 1 "$SEDLCD" run "$SAMPLES/violation.lcd" --part sed1565 --bus serial --phase 2.5ns \
    --wave "made/$name.fst"
mv made/* 'moved here'
cd elsewhere || exit
loads 0 "../moved here/$name.gtkw"
frames_markers 20
says '^trace violation = tSDS [0-9]+ ns < [0-9]+ ns$'
says '^trace SCL = 0$'

name=$'two\nlines'
exits 0 "$SEDLCD" run "$SAMPLES/sed1500.lcd" --part sed1500 --wave "$name.vcd"
loads 0 "$name.vcd" "$name.gtkw"

# The check can fail.
sed 's/chip0\.sync$/chip0.absent/' ../sed1500.gtkw >../wrong.gtkw
loads 1 ../wrong.gtkw
says '^unresolved chip0.absent$'
