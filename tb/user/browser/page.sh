#!/bin/bash
# The HTML report in headless Chromium. It leaves screenshots in $SCRATCH/work to be looked at.
# shellcheck source=tb/support/tool.sh
source tb/support/tool.sh

BROWSER=("${CHROMIUM:-chromium}" --headless --disable-gpu --disable-quic --no-first-run --disable-sync
    --disable-background-networking --disable-component-update --hide-scrollbars
    --user-data-dir="$SCRATCH/profile" --virtual-time-budget=5000)
if [ "$(id -u)" -eq 0 ]; then
    BROWSER+=(--no-sandbox)
fi
DARK=--blink-settings=preferredColorScheme=0

# framed PAGE WIDTH [ATTRIBUTE]: the address of a page that shows PAGE in a frame, since no window
# is as narrow as a phone.
framed() {
    cat >frame.html <<END
<!DOCTYPE html><body style="margin:0"><iframe src="$1" width="$2" height="3400" style="border:0" ${3:-}></iframe>
<pre></pre><script>onmessage = (event) => { document.querySelector("pre").textContent = "\n" + event.data + "\n"; };</script>
END
    echo "file://$PWD/frame.html"
}

# shoot NAME WIDTH ATTRIBUTE [FLAG]
shoot() {
    exits 0 timeout 120 "${BROWSER[@]}" "${@:4}" --window-size="$2,3400" --screenshot="$1.png" \
        "$(framed report.html "$2" "$3")"
    check "$1.png shows more than a blank page" test "$(wc -c <"$1.png")" -gt 50000
}

# probe WIDTH [FLAG]
probe() {
    exits 0 timeout 120 "${BROWSER[@]}" "${@:2}" --dump-dom "$(framed probed.html "$1")"
    for line in 'broken images: 0' 'elements from names: 0' 'first: Screen 4 of 4,' \
        'right: Screen 4 of 4,' 'left: Screen 3 of 4,' 'image changed: true' 'slid: Screen 1 of 4,' \
        'at the mark: Screen 3 of 4,' 'dead links: 0' 'too wide: false' 'cut labels: 0'; do
        check "at $1 pixels, $line" grep -q "^$line" "$OUT"
    done
}

wanted='<blink>"wanted"&amp;.pbm'
cp "$ROOT/tb/samples/sed1565.pbm" "$wanted"
exits 1 env -C "$ROOT/tb/user/browser" "$SEDLCD" run story.lcd --part sed1565 \
    --expect "$PWD/$wanted" --html "$PWD/report.html"
cat report.html <(echo '<script>') "$ROOT/tb/user/browser/probe.js" <(echo '</script>') >probed.html

probe 1100
says '^dark: false'
probe 360 "$DARK"
says '^dark: true'
shoot wide 1100 ''
shoot narrow 360 ''
shoot dark 1100 '' "$DARK"
shoot no-scripts 1100 sandbox --disable-features=IsolateSandboxedIframes
check "the script shows the slider" test -n "$(cmp wide.png no-scripts.png)"
