#!/bin/bash
# constraints.sh SOURCE...: OpenSTA reads rtl/sedlcd.sdc, and finds every object that it names. The
# cells have no delays, so this shows nothing about timing.
# shellcheck source=tb/support/checks.sh
source tb/support/checks.sh

# sta_reads TOP ADDRESSED SDC: prints OpenSTA's complaints about the constraints, and what it took.
# Those about the netlist, whose cells are black boxes, are left out.
sta_reads() {
    cat >"$SCRATCH/script.tcl" <<TCL
read_verilog $SCRATCH/$1.v
link_design $1
puts linked
create_clock -name clk -period 20 [get_ports clk_i]
set sedlcd_part u_part
set sedlcd_addressed $2
set sedlcd_clock clk
set sedlcd_period 20
set sedlcd_pins [get_ports {d_i* cs*}]
set sedlcd_strobe_delay 8
source $3
write_sdc $SCRATCH/taken.sdc
TCL
    rm -f "$SCRATCH/taken.sdc"
    sta -no_splash -no_init -exit "$SCRATCH/script.tcl" 2>&1 | sed '1,/^linked/d'
    cat "$SCRATCH/taken.sdc"
}

is_silent() {
    ! grep -E '^(Warning|Error)' "$OUT"
}

for top in sedlcd_sed1500 sedlcd_sed1565; do
    # Only the hierarchy and the registers are kept, each named after its signal.
    exits 0 yosys -q -p "read_verilog -defer -Irtl $*; hierarchy -top $top; proc; opt_clean" \
        -p "delete m:* t:\$* t:\$dff t:\$adff t:\$paramod* %u %u %d; rename -wire t:\$dff t:\$adff" \
        -p "write_verilog -noattr -noexpr -defparam $SCRATCH/$top.v"
    sed -i '/^ *\(defparam\|assign\) /d' "$SCRATCH/$top.v"
done

exits 0 sta_reads sedlcd_sed1500 1 rtl/sedlcd.sdc
check "the SED1500's constraints draw no complaint" is_silent
says 'u_host/cell_q'

exits 0 sta_reads sedlcd_sed1565 0 rtl/sedlcd.sdc
check "the SED1565's constraints draw no complaint" is_silent
says 'create_clock -name u_part_strobe'
says 'u_holder/slot1_q'

# The check can fail.
sed 's/started_q/renamed_q/' rtl/sedlcd.sdc >"$SCRATCH/stale.sdc"
exits 0 sta_reads sedlcd_sed1565 0 "$SCRATCH/stale.sdc"
says '^(Warning|Error).*renamed_q'
