#!/bin/bash
# Builds the examples against the library as a user would, and checks what the library exports.
source tb/support/checks.sh

lib=$(realpath "$BUILD/lib")
export PKG_CONFIG_PATH=$lib/pkgconfig LD_LIBRARY_PATH=$lib
read -ra shared <<<"$(pkg-config --cflags --libs sedlcd) $LDFLAGS"
read -ra static <<<"$(pkg-config --cflags --libs --static sedlcd | sed 's/-lsedlcd/-l:libsedlcd.a/') $LDFLAGS"
read -ra cc <<<"$CC -Wall -Wextra -Wpedantic -Wconversion -Werror -std=c99"
read -ra cxx <<<"$CXX -Wall -Wextra -Wpedantic -Werror -std=c++11 -x c++"

declared() {
    grep -hE '^[a-z]' sim/front/lib/sedlcd*.h sim/front/verilog/instance.h | grep -vE '^(static|typedef)' | grep -oE 'sedlcd_[a-z_]+\(' | tr -d '(' | sort
}

# exported NM-ARGUMENTS...: the global names, without the version script's own.
exported() {
    nm --defined-only --extern-only "$@" | awk 'NF == 3 && $2 != "A" {sub(/@.*/, "", $3); print $3}' | sort
}

check "the archive exports the header's names alone" diff <(declared) <(exported "$lib/libsedlcd.a")
check "so does the shared library" diff <(declared) <(exported --dynamic "$lib/libsedlcd.so")
exits 0 readelf --dynamic "$lib/libsedlcd.so"
says 'soname: \[libsedlcd\.so\.1\]'

exits 0 "${cc[@]}" tb/examples/emulator.c "${shared[@]}" -o "$SCRATCH/emulator"
exits 0 "${cxx[@]}" tb/examples/emulator.c "${static[@]}" -o "$SCRATCH/emulator++"
for program in emulator emulator++; do
    exits 0 "$SCRATCH/$program"
    cp "$OUT" "$SCRATCH/picture"
    check "$program prints the page's picture" tb/support/doc-shows-file docs/library.md "$SCRATCH/picture"
done

exits 0 "${cc[@]}" tb/examples/firmware.c "${static[@]}" -o "$SCRATCH/firmware"
exits 0 "${cxx[@]}" tb/examples/firmware.c "${shared[@]}" -o "$SCRATCH/firmware++"
for program in firmware firmware++; do
    exits 0 "$SCRATCH/$program"
    exits 1 "$SCRATCH/$program" 125
    says 'tSAH.*125 ns.*violated'
done

# The tool's options work in a program: a module, a golden picture and every kind of file.
pushd "$SCRATCH" >/dev/null || exit
options='--module dogm128 --bus serial'
exits 0 ./firmware 200 "$options --png 'a b.png' --wave lcd.fst --html lcd.html --log lcd.log --json lcd.json"
json lcd.json '.verdict == "pass" and .accesses.data == 9 * 132'
check "the files are written" test -s lcd.fst -a -s lcd.gtkw -a -s lcd.html -a -s lcd.log
exits 0 ./firmware 200 "$options --expect 'a b.png'"
says 'Picture, 128 x 64'
exits 1 ./firmware 200 "$options --expect 'a b.png' --mirror x"
says picture-mismatch
exits 2 ./firmware 200 "$options --colour"
says "unknown option '--colour'"
popd >/dev/null || exit

exits 0 tb/support/doc-shows-file docs/library.md tb/examples/emulator.c
exits 0 tb/support/doc-shows-file docs/library.md tb/examples/firmware.c
head -n -1 tb/examples/emulator.c >"$SCRATCH/shorter.c"
exits 1 tb/support/doc-shows-file docs/library.md "$SCRATCH/shorter.c"
