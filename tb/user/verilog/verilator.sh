#!/bin/bash
# The Verilog modules under Verilator, with --timing and with a C++ main.
source tb/user/verilog/checks.sh

# build TOP ARGUMENTS...: unoptimised, and with Verilator's runtime compiled only once.
build() {
    local top=$1
    shift
    exits 0 verilator --cc --exe --Mdir "$top" --top-module "$top" "$@" "$modules" \
        -LDFLAGS "$(pkg-config --libs sedlcd) $LDFLAGS"
    find tb -name 'verilated*.o' -exec cp -n {} "$top" \;
    exits 0 make -C "$top" -f "V$top.mk" OPT_FAST=-O0 OPT_GLOBAL=-O0
}

build tb --main --timing "$example/tb.v" "$example/lcd_host.v"
try_example tb/Vtb

# The modules inherit a time unit that is not the bench's.
echo '`timescale 1ms / 1ns' >scale.v
build buses --main --timing "$benches/buses.v" scale.v
try_buses buses/Vbuses
ulimit -c 0
exits 134 buses/Vbuses +fatal
count '^Verdict: PASS' 4

echo 'module old; sedlcd_serial #("--part sed1565") u_lcd (0, 0, 0, 0, 0); endmodule' >old.v
echo 'module later; wire logic; endmodule' >later.v
exits 0 verilator --lint-only -Wno-WIDTH --default-language 1364-2005 --top-module old old.v "$modules" later.v

build clocked "$benches/clocked.v" "$example/lcd_host.v" "$benches/main.cpp"
exits 0 clocked/Vclocked 30 final
says '^done 1, wrong 0$'
says '^Verdict: PASS$'

# The host samples D after three clocks: 72 ns is in time, and 69 ns is not.
exits 1 clocked/Vclocked 24
says '^done 1, wrong 0$'
count '^Verdict: FAIL' 1
exits 1 clocked/Vclocked 23 final
says '^done 0'
