#!/bin/bash
# check-pins on tiny.sdf: /WR and /CS gate a strobe, which takes A0 as it starts and D0 as it ends.
# The strobe reaches its flip-flops after 0.8 x 15 = 12 ns at the earliest, and 17 ns at the latest.
# shellcheck source=tb/support/checks.sh
source tb/support/checks.sh
checker=$BUILD/fpga/check-pins
tiny=tb/hardware/fpga/tiny.sdf
changed=$SCRATCH/changed.sdf

# row DESCRIPTION VALUE REST
row() {
    says "$1 +$2 +$3\$"
}

# delay SINK PS: tiny.sdf with another delay on the wire to that sink, in $changed.
delay() {
    sed "\\|$1 (|s/ (\\([0-9]*:\\).*/ ($2:$2:$2) ($2:$2:$2))/" "$tiny" >"$changed"
}

exits 0 "$checker" sed1565 "$tiny"
row 'tAW8 +address setup' -0.9 '<= +0 ns +met'    # 0.37 x (6 + 1 - 12) + 1
row 'tAH8 +address hold' -16.8 '<= +0 ns +met'    # 17 - 0.8 x 6 + 1 - 30
row 'tDS8 +data setup' 5.0 '<= +30 ns +met'       # 15 + 1 - 12 + 1
row 'tDH8 +data hold' 6.0 '<= +10 ns +met'        # 17 - 0.8 x 15 + 1
row 'tACC8 +read access' 43.2 '<= +70 ns +met'    # 7 + 1.08 + (17 + 1 + 7) + 3.13 + 7
row 'tOH8 +bus release' 7.2 '>= +5 ns +met'       # 1 + 0.72 + 0.37 x 0.8 x 8 + 2.11 + 1
row 'tOH8 +bus release' 36.2 '<= +50 ns +met'     # 7 + 1.08 + 13 + 3.13 + 12
row '/WR behind its strobe' -3.0 '<= +0 ns +met'  # 0.37 x (3 + 1 - 12)
row 'hold inside the strobe' -0.7 '<= +0 ns +met' # 0.37 x -0.8 x (1 + 1.5)
row 'tDFR +FR output delay' 8.3 '<= +40 ns +met'  # 10.5 - 0.8 x 4 + 1

exits 0 "$checker" sed1565.external "$tiny"
row 'tDFR +FR output delay' 29.2 '<= +40 ns +met' # 7 + 1.08 + 11 + 3.13 + 7
exits 0 "$checker" sed1565.slave "$tiny"
check "a slave drives no FR" test "$(grep -c tDFR "$OUT")" -eq 0

# On the 6800 bus R/W is an address, and only /CS is left as the strobe. Too quick a release is
# reported, and does not fail.
exits 0 "$checker" sed1565.6800 "$tiny"
row 'tAW6 +address setup' -1.4 '<= +0 ns +met' # 0.37 x (6 + 1 - 0.8 x 17) + 1
row 'tOH6 +bus release' 7.8 '>= +10 ns +not met'

# Each requirement fails alone.
while read -r sink ps failure; do
    delay "$sink" "$ps"
    exits 1 "$checker" sed1565 "$changed"
    says "$failure.*FAILED"
    check "only $failure fails" test "$(grep -c FAILED "$OUT")" -eq 1
done <<'END'
address/I0 9000 tAW8
data/I0 41000 tDS8
data/I0 9000 tDH8
u_io/OUTPUT_ENABLE 50000 tACC8
address/I1 11500 /WR behind
data/CLK 14500 hold inside
END

exits 1 "$checker" --shifter 1,7,2,12 sed1565 "$tiny"
row 'tAW8 +address setup' 0.1 '<= +0 ns +FAILED'

# A missing path is no pass.
grep -v 'data/I0' "$tiny" >"$changed"
exits 2 "$checker" sed1565 "$changed"
says 'no path gives tDS8'
exits 2 "$checker" sed1526 "$tiny"
says 'no path gives tSDS'
exits 2 "$checker" sed1565 /dev/null

delay gate/I0 soon
exits 2 "$checker" sed1565 "$changed"
says 'changed.sdf:8: this INTERCONNECT'
sed s/1ps/1ns/ "$tiny" >"$changed"
exits 2 "$checker" sed1565 "$changed"
says 'changed.sdf:2: this TIMESCALE'
exits 2 "$checker" sed1565 "$SCRATCH/absent.sdf"
says 'absent.sdf: No such file'
exits 2 "$checker" sed1564 "$tiny"
says "no part 'sed1564'"
exits 2 "$checker" sed1565.i2c "$tiny"
says "'i2c' is no"
exits 2 "$checker" --shifter 1,7,-1,12 sed1565 "$tiny"
says 'not four times'
exits 2 "$checker"
says usage
