#!/bin/bash
# The Verilog modules under Icarus.
source tb/user/verilog/checks.sh

vvp=(vvp -M "$(pkg-config --variable=vpidir sedlcd)" -m sedlcd sim)

exits 0 iverilog -g2012 -o sim "$example/tb.v" "$example/lcd_host.v" "$modules"
try_example "${vvp[@]}"
grep -m 1 'error at' "$OUT" >fault
for shown in "$example/tb.v" fault; do
    exits 0 "$root/tb/support/doc-shows-file" "$root/docs/testbench.md" "$shown"
done

for scale in 1ns/1ns 1us/1fs; do
    exits 0 iverilog -g2012 -DSCALE="$scale" -o sim "$modules" "$benches/buses.v"
    try_buses "${vvp[@]}"
done
exits 1 "${vvp[@]}" +fatal
count '^Verdict: PASS' 4

# refused INSTANCE PATTERN: it stops at time 0, and no other instance leaves a file.
refused() {
    echo "module tb; sedlcd_serial #(\"--part sed1565 --png good.png\") u_good (); $1 u_bad ();
        initial #1 \$display(\"went on\"); endmodule" >bad.v
    exits 0 iverilog -g2005 -o sim bad.v "$modules"
    exits 2 "${vvp[@]}"
    says "^tb.u_bad: $2"
    count 'went on|Verdict' 0
    check "no file is left" test -z "$(find . -name '*good.png*')"
}

refused 'sedlcd_8080 #("--part sed1565 --vd 3")' "unknown option '--vd'"
refused 'sedlcd_8080' 'this needs --part'
refused 'sedlcd_8080 #("--part sed1565 --bus 6800")' '--bus 6800 does not fit sedlcd_8080'
refused 'sedlcd_8080 #("--part sed1500")' '.* needs sedlcd_addressed'
refused 'sedlcd_addressed #("--part sed1565")' '.* cannot be in sedlcd_addressed'
refused 'sedlcd_serial #("--part sed1520")' '.*no serial bus'
refused 'sedlcd_6800 #("--part sed1520,sed1520")' 'CHIPS is 1, and the options name 2'
refused 'sedlcd_8080 #("--part sed1565 --png nowhere/lcd.png")' '.*nowhere/lcd.png'

echo 'module tb; sedlcd_serial #("--part sed1565") u_lcd (); initial #4000; endmodule' >bad.v
exits 0 iverilog -o sim bad.v "$modules"
exits 2 "${vvp[@]}"
says 'lack a .timescale'
