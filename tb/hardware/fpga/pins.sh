#!/bin/bash
# check-pins on tiny.sdf: /WR and /CS gate a strobe, which takes A0 as it starts and D0 as it ends.
# The strobe reaches its flip-flops after 0.8 x 15 = 12 ns at the earliest, and 17 ns at the latest.
# D's enable ends 10 ns later than it starts.
# shellcheck source=tb/support/checks.sh
source tb/support/checks.sh
checker=$BUILD/fpga/check-pins
tiny=tb/hardware/fpga/tiny.sdf
changed=$SCRATCH/changed.sdf
round=(--shifter "1,7,1,12")

# row DESCRIPTION VALUE REST
row() {
    says "$1 +$2 +$3\$"
}

# delay SINK PS: tiny.sdf with another delay on the wire to that sink, in $changed.
delay() {
    sed "\\|$1 (|s/ (\\([0-9]*:\\).*/ ($2:$2:$2) ($2:$2:$2))/" "$tiny" >"$changed"
}

exits 0 "$checker" "${round[@]}" sed1565 "$tiny"
row 'tAW8 +address setup' -0.9 '<= +0 ns +met'    # 0.37 x (6 + 1 - 12) + 1
row 'tAH8 +address hold' -16.8 '<= +0 ns +met'    # 17 - 0.8 x 6 + 1 - 30
row 'tDS8 +data setup' 5.0 '<= +30 ns +met'       # 15 + 1 - 12 + 1
row 'tDH8 +data hold' 6.0 '<= +10 ns +met'        # 17 - 0.8 x 15 + 1
row 'tACC8 +read access' 43.2 '<= +70 ns +met'    # 7 + 1.08 + (17 + 1 + 7) + 3.13 + 7
row 'tOH8 +bus release' 10.2 '>= +5 ns +met'      # 1 + 0.72 + 0.37 x 0.8 x 18 + 2.11 + 1
row 'tOH8 +bus release' 46.2 '<= +50 ns +met'     # 7 + 1.08 + 23 + 3.13 + 12
row '/WR behind its strobe' -3.0 '<= +0 ns +met'  # 0.37 x (3 + 1 - 12)
row 'hold inside the strobe' -0.7 '<= +0 ns +met' # 0.37 x -0.8 x (1 + 1.5)
row 'tDFR +FR output delay' 8.3 '<= +40 ns +met'  # 10.5 - 0.8 x 4 + 1

exits 0 "$checker" "${round[@]}" sed1565.external "$tiny"
row 'tDFR +FR output delay' 29.2 '<= +40 ns +met' # 7 + 1.08 + 11 + 3.13 + 7
exits 0 "$checker" sed1565.slave "$tiny"
check "a slave drives no FR" test "$(grep -c tDFR "$OUT")" -eq 0

# On the 6800 bus R/W is an address, and only /CS is left as the strobe. The SN74LVC8T245 is quicker
# than the round figures, and the release comes too soon.
exits 1 "$checker" sed1565.6800 "$tiny"
row 'tAW6 +address setup' -1.4 '<= +0 ns +met'   # 0.37 x (6 + 1 - 0.8 x 17) + 1
row 'tOH6 +bus release' '9.[89]' '>= +10 ns +FAILED' # 0.6 + 0.72 + 0.37 x 0.8 x 20 + 2.11 + 0.5
row 'tOH6 +bus release' 39.5 '<= +50 ns +met'    # 6 + 1.08 + 23 + 3.13 + 6.3

# A supply selects its grade's limits, and the shifter's slowest column in that range.
exits 0 "$checker" sed1565.vdd5.vdd2 "$tiny"
says 'sed1565 at 4.5 to 5.5 V'
says 'sed1565 at 1.8 to 2.7 V'
row 'tOH8 +bus release' 9.3 '>= +5 ns +met'    # 0.6 + 0.72 + 0.37 x 0.8 x 18 + 2.11 + 0.5
row 'tOH8 +bus release' 63.4 '<= +200 ns +met' # 7.2 + 1.08 + 23 + 3.13 + 29

# Read data that changes too soon is as bad as an early release.
delay '0...u_pad.u_io/D_OUT_0' 1000
exits 1 "$checker" "${round[@]}" sed1565.vdd3v3 "$changed"
row 'tOH8 +bus release' 9.9 '>= +10 ns +FAILED' # 1 + 0.72 + 0.37 x 0.8 x 17 + 2.11 + 1

# An addressed bus takes A0 as the strobe ends, and reads through the system clock.
cat "$tiny" - >"$changed" <<'END'
(INTERCONNECT g_pmod\[8\].u_pad.u_io/D_IN_0 data/I1 (6000:6000:6000) (6000:6000:6000))
(INTERCONNECT gate/O scan/I0 (1000:1000:1000) (1000:1000:1000))
(INTERCONNECT g_pmod\[8\].u_pad.u_io/D_IN_0 scan/I0 (2000:2000:2000) (2000:2000:2000))
(INTERCONNECT scan/O g_pmod\[0\].u_pad.u_io/D_OUT_0 (3500:3500:3500) (3500:3500:3500))
(SETUPHOLD (posedge I0) (posedge CLK) (1000:1000:1000) (0:0:0))
END
exits 1 "$checker" "${round[@]}" sed1500 "$changed"
row 'tOHA .*' 46.1 '>= +20 ns +met' # 2 x 19.9 + 1 + 0.72 + 0.37 x 0.8 x 5 + 2.11 + 1
row 'tOD .*' 10.2 '>= +30 ns +FAILED'

# SCL and SI in the places of /WR and D0. The UC1701 borrows its limits, and says so.
sed 's/pmod\\\[10/pmod\\[6/; s/pmod\\\[0\(.*D_IN\)/pmod\\[7\1/; s/address\/I0/data\/I1/
     s/gate\/I1 /data\/I1 /' "$tiny" >"$changed"
exits 1 "$checker" uc1701 "$changed"
says 'held to the serial limits of st7565r'
row 'tSAH .*' 11.2 '<= +10 ns +FAILED' # 15 - 0.8 x 6 + 1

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
0...u_pad.u_io/D_OUT_0 50000 tACC8
u_linger.g_cell/O 30000 tOH8
17...u_pad.u_io/D_OUT_0 50000 tDFR
address/I1 11500 /WR behind
data/CLK 14500 hold inside
END

exits 1 "$checker" --shifter 1,7,2,12 sed1565 "$tiny"
row 'tAW8 +address setup' 0.1 '<= +0 ns +FAILED'

# A missing path is no pass.
grep -v u_linger "$tiny" >"$changed"
exits 2 "$checker" sed1565 "$changed"
says 'no path gives tOH8'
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

# The boards of `make fpga-all` have every part, and every bus and grade of each AC table.
exits 0 "$checker" --boards
cp "$OUT" "$SCRATCH/boards"
exits 0 "$SEDLCD" parts --json "$SCRATCH/parts.json"
check "every part has a board" diff <(cut -d. -f1 "$SCRATCH/boards" | sort -u) \
    <(jq -r '.[].name' "$SCRATCH/parts.json" | sort)
for board in 'sed156.*\.8080' 'sed156.*\.6800' 'sed156.*\.serial' 'sed157.*\.6800'; do
    check "$board covers three grades" grep -qE "^$board(\.vdd[0-9v]+){3}$" "$SCRATCH/boards"
done
check "20 ns of release need a board of their own" grep -qE '^sed1520\.[a-z]+\.vdd2v40$' "$SCRATCH/boards"
