#!/bin/bash
# What the HTML page holds, and the timing diagram of the text report.
# shellcheck source=tb/support/tool.sh
source tb/support/tool.sh

# holds PATTERN: the page matches an extended regular expression.
holds() {
    check "the page holds $1" grep -qE -- "$1" page.html
}

# The first byte is 10 ns late, and the second 20 ns. Much traffic follows each.
cat >late.lcd <<'END'
reset
command 00
timing tDS8 20ns
command A6
timing default
data 00*131
command 00 10
data 55*131
timing tDS8 10ns
command A4
timing default
command 3E B1 00 10
data 00*131
END
exits 1 "$SEDLCD" run late.lcd --part sed1565 --html page.html --quiet
check "the first violation is drawn" diff <(grep -A7 'The first, tDS8' "$OUT" | tail -n 7) - <<'END'
    cs1_n  ____________________________________________________/~~~~~~~~~~~
    a0     ________________________________________________________________
    wr_n   ~~~~~~~~~~~\____________________________/~~~~~~~~~~~~~~~~~~~~~~~
    rd_n   ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
    d      ==============00=============X===============A6=================
                                        |<-------->| 20 ns
                                  |<-------------->| min 30 ns
END
holds '<h1>FAIL</h1>'
holds 'class="value"[^>]*>55</text>'
holds 'class="value"[^>]*>A4</text>'
holds '>10 ns</text>'
holds '>min 30 ns</text>'
holds '<td>55<td>write 55 to page 0 column 0, and 130 more up to column 130$'
holds '<tr class="here"><td>[0-9.]+ us<td>3E<td>'
holds '<td>-20 ns<td class="bar"><i style="margin-left:16.7%;width:33.3%">'
check "the page fetches nothing" test -z "$(grep -oE '(src|href)="[^"]*|url\(|@import' page.html | grep -vE '"(data:|#)')"

exits 0 "$SEDLCD" run late.lcd --part sed1565 --waive tDS8
never_says 'The first,'

# The first violation that counts is drawn, and not one that the first reset forgave.
printf 'timing tDS8 5ns\ncommand E3\n' | cat - <(echo 'timing default') late.lcd >noisy.lcd
exits 1 "$SEDLCD" run noisy.lcd --part sed1565
says 'power-up-noise'
says '\| 20 ns$'

printf 'timing tR 20us\nreset\ncommand AF\n' >early.lcd
exits 1 "$SEDLCD" run early.lcd --part uc1701
says '^ +\|<-+>\| 20 us$'
says '^ +\|<-+//-+>\| min 6 ms$'

# Whatever limit is missed, both ends of the measured time stand under an edge of some lane.
on_edges() {
    awk '/The first,/ { on = 1; next }
        on && /^ +\|/ { for (i = 1; i <= length; i++) if (substr($0, i, 1) == "|" && !edge[i]) exit; good = 1; exit }
        on { for (i = 12; i <= length; i++) if (index("/\\X|", substr($0, i, 1))) edge[i] = 1 }
        END { exit !good }' "$OUT"
}
drawn=0
while read -r part bus; do
    for symbol in $("$SEDLCD" timing --part "$part" --bus "$bus" | awk '/ host +>=/ { print $1 }'); do
        printf 'timing %s limit-1ns\nreset\ndata 55 AA\nread\nread\ncommand FE\nstatus\n' "$symbol" |
            sed "$([ "$part" = sed1500 ] && echo /status/d)" >missed.lcd
        "$SEDLCD" run missed.lcd --part "$part" --bus "$bus" --engine model --quiet >"$OUT" 2>"$ERR"
        if grep -q '^Violations' "$OUT"; then
            check "$symbol of the $part is drawn on its edges" on_edges
            drawn=$((drawn + 1))
        fi
    done
done <<'END'
sed1565 8080
sed1565 6800
sed1565 serial
sed1520 6800
sed1526 8080
sed1500 8080
END
check "$drawn limits were drawn" test "$drawn" -ge 45

name='<img src=x onerror="1">&amp;.lcd'
cp hello.lcd "$name"
printf 'P1\n8 4\n10000000\n01000000\n01000000\n01100000\n' >other.pbm
exits 1 "$SEDLCD" run "$name" --part sed1565 --glass 8x4 --expect other.pbm --html page.html
holds '<title>FAIL: &lt;img src=x onerror=&quot;1&quot;&gt;&amp;amp;.lcd'
check "a name makes no element" test -z "$(grep '<img src=x' page.html)"
holds '>2 dots differ<'

# More screens than the page holds, and more commands than are kept. The finding is in the middle.
flicker() {
    printf 'repeat 600\nwait 25ms\ncommand A7 E3*30\nwait 25ms\ncommand A6 E3*30\nend\n'
}
cat hello.lcd <(flicker) <(echo 'command A2 3E A4') <(flicker) <(echo 'wait 25ms'; echo 'command A7') >long.lcd
exits 0 "$SEDLCD" run long.lcd --part sed1565 --glass 8x4 --engine model --html page.html
says '^  Screens +2402 screens$'
holds '2402 screens, of which this page has one in 4 and the last'
holds 'Screen 2401 of 2402'
holds 'Screen 2402 of 2402'
check "the commands around a finding outlast the rest" \
    test "$(grep -B1 -A1 'class="here".*<td>3E' page.html | grep -oP '<td>\K..(?=<td>)' | xargs)" = 'A2 3E A4'
