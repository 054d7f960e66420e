#!/bin/bash
# Sourced by the two suites here.
# shellcheck source=tb/support/checks.sh
. tb/support/checks.sh
examples=$PWD/tb/examples

# These suites start makes of their own, which must not inherit the outer one's jobs or folder.
outer_build=$BUILD
unset MAKEFLAGS MFLAGS BUILD SEDLCD

# works_from FOLDER: what is installed under that prefix works from an empty folder.
works_from() {
    local prefix=$1 share=$1/share/sedlcd work
    work=$(mktemp -d "$SCRATCH/work.XXXX")
    pushd "$work" >/dev/null || exit 1

    exits 0 "$prefix/bin/sedlcd" run "$share/samples/sed1565.lcd" --part sed1565 --strict \
        --expect "$share/samples/sed1565.pbm" --png demo.png --wave demo.fst
    check "the demo's files" test -s demo.png -a -s demo.fst -a -s demo.gtkw
    check "the man page" test -n "$(find "$prefix/share/man/man1" -name 'sedlcd.1*')"
    check "a layout" test -s "$share/waves/sed1565-bus.gtkw"
    exits 0 c++ -std=c++17 -E -I"$prefix/include" "$prefix/include/sedlcd_systemc.h" -o /dev/null
    local sources
    mapfile -t sources < <(find "$share/rtl" -name '*.v' ! -path '*/fpga/*')
    exits 0 verilator --lint-only -I"$share/rtl" --top-module sedlcd_chip "${sources[@]}"

    local flags pkg_config=(env PKG_CONFIG_PATH="$prefix/lib/pkgconfig" pkg-config --define-prefix sedlcd)
    read -ra flags < <("${pkg_config[@]}" --cflags --libs)
    exits 0 cc "$examples/emulator.c" "${flags[@]}" -o emulator
    exits 0 env LD_LIBRARY_PATH="$prefix/lib" ./emulator

    exits 0 iverilog -g2012 -o sim "$examples"/testbench/*.v "$("${pkg_config[@]}" --variable=verilog)"
    exits 0 vvp -M "$("${pkg_config[@]}" --variable=vpidir)" -m sedlcd sim
    exits 0 "$prefix/bin/sedlcd-avr" --version
    popd >/dev/null || exit 1
}

# make_in FOLDER ARGUMENT...: a make that succeeds there.
make_in() {
    exits 0 make -C "$@"
}

# copy_checkout FOLDER: the sources and what is already built, with their times.
copy_checkout() {
    mkdir -p "$1/build"
    cp -a Makefile README.md .ci .clang-format .clang-tidy .gitignore docs model rtl sim tb waves "$1"
    cp -a "$outer_build"/{obj,rtl,include,lib,man,libcore.a,sedlcd,sedlcd.1} "$1/build"
}
