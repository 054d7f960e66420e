#!/bin/bash
# parameters.sh SOURCE...: an illegal parameter stops each tool with a message that names it.
# shellcheck source=tb/support/checks.sh
source tb/support/checks.sh

sources=("$@")

# Each takes TOP PARAMETER VALUE.
with_verilator() {
    verilator --lint-only -Irtl --top-module "$1" "-G$2=$3" "${sources[@]}"
}

with_yosys() {
    yosys -q -p "read_verilog -defer -Irtl ${sources[*]}; chparam -set $2 $3 $1" \
        -p "hierarchy -check -top $1"
}

with_icarus() {
    iverilog -g2005 -Irtl -s "$1" "-P$1.$2=$3" -o "$SCRATCH/design" "${sources[@]}"
}

fails() {
    ! "$@" >"$OUT" 2>"$ERR"
}

# refuses TOP PARAMETER VALUE
refuses() {
    for tool in with_verilator with_yosys with_icarus; do
        check "it is refused" fails "$tool" "$@"
        says "sedlcd_error_$2_"
    done
}

# takes TOP PARAMETER VALUE
takes() {
    for tool in with_verilator with_yosys with_icarus; do
        exits 0 "$tool" "$@"
    done
}

takes sedlcd_chip PART '"sed1500-15-split"'
refuses sedlcd_chip PART '"sed1599"'
refuses sedlcd_chip PART '"my-sed1500-15-split"'

takes sedlcd_sed1500 DUTY 16
refuses sedlcd_sed1500 DUTY 7
refuses sedlcd_sed1500 DUTY 17
refuses sedlcd_sed1500 COMMONS 5
refuses sedlcd_sed1500 SEGMENTS 43

takes sedlcd_sed1520 CLK_HZ 10000000
refuses sedlcd_sed1520 CLK_HZ 9999999
refuses sedlcd_sed1520 SEGMENTS 62
refuses sedlcd_sed1520 TYPE_AA 2

takes sedlcd_sed1526 COMMONS 32
refuses sedlcd_sed1526 COMMONS 17
refuses sedlcd_sed1526 TYPE_B 2

takes sedlcd_sed1565 COMMONS 8
refuses sedlcd_sed1565 COMMONS 65
refuses sedlcd_sed1565 OSC_CLOCKS 6
refuses sedlcd_sed1565 CL_CLOCKS 2

takes sedlcd_sed1575 SEGMENTS 200
refuses sedlcd_sed1575 SEGMENTS 204
refuses sedlcd_sed1575 SEGMENTS 130
