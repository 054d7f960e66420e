#!/bin/bash
# mapping.sh "PART..." SOURCE...: Yosys maps each core to an ECP5 and to a Xilinx 7, with its RAM in
# block RAM and no latch. On an iCE40 the SED1565's keeps to its size.
# shellcheck source=tb/support/checks.sh
source tb/support/checks.sh

parts=$1
shift

# maps NETLIST COMMAND BLOCK_RAM OTHER_STORAGE: the last two are selections of cell types.
maps() {
    yosys -q -p "read_rtlil $1; $2 -top sedlcd_core; check -assert" \
        -p "select -assert-any $3; select -assert-none $4 t:\$* t:\$scopeinfo %d" \
        -p 'select -assert-max 800 t:*FF t:FD* %u'
}

# The margin over 600 is for other versions of Yosys.
read -r _ luts _ rams < <(rtl/area "$BUILD/synth/sed1565-core.cells" | tail -n 1)
check "the SED1565's LUTs are within budget" test "$luts" -le 650
check "the SED1565 takes three block RAMs" test "$rams" -eq 3

for part in $parts; do
    netlist=$SCRATCH/$part.il

    # An ECP5 has no latch cell, so a latch would vanish into logic. They are looked for before.
    exits 0 yosys -q -p "read_verilog -defer -Irtl $*; chparam -set PART \"$part\" sedlcd_core" \
        -p 'hierarchy -top sedlcd_core; rename -top sedlcd_core; proc; flatten' \
        -p "select -assert-none t:\$*latch*; write_rtlil $netlist"
    exits 0 maps "$netlist" synth_ecp5 't:*16KD' 't:*DPR16*'
    exits 0 maps "$netlist" 'synth_xilinx -family xc7 -noiopad' 't:RAMB*' 't:LD* t:RAM[0-9]* %u'
done
