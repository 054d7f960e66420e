#!/bin/bash
# Output files: all are replaced whole, or none is touched.
# shellcheck source=tb/support/tool.sh
source tb/support/tool.sh

ALL=(--png old/a.png --pbm old/a.pbm --log old/a.log --json old/a.json --junit old/a.xml
    --wave old/a.vcd)
mkdir old
for suffix in png pbm log json xml vcd gtkw; do
    echo precious >"old/a.$suffix"
done
cp -r old before

untouched() {
    check "$1 touches no file" diff -rq before old
}

printf 'reset\ncommand AF\nfrobnicate\n' >bad.lcd
refuses 'bad.lcd:3' run bad.lcd --part sed1565 "${ALL[@]}"
untouched "a bad input"
refuses 'missing.pbm: cannot read' run "${HELLO[@]}" "${ALL[@]}" --expect missing.pbm
untouched "a bad --expect"
refuses 'none/a.xml: cannot write: No such file' run "${HELLO[@]}" "${ALL[@]}" --junit none/a.xml
untouched "an unwritable output"
refuses 'old: cannot write: Is a directory' run "${HELLO[@]}" --json old
refuses 'cannot write: Not a directory' run "${HELLO[@]}" --json hello.lcd/a
refuses 'outside the run' run "${HELLO[@]}" "${ALL[@]}" --wave-window 1s:
untouched "a late failure of the waves"

# Full disks and closed pipes.
for option in --png --pbm --log --json --junit; do
    refuses '/dev/full: cannot write: No space' run "${HELLO[@]}" "${ALL[@]}" "$option" /dev/full
done
untouched "a full disk"

to_full_disk() { "$@" >/dev/full; }
to_nothing() { "$@" >&-; }
with_small_files() { (ulimit -f 1 && "$@"); }
to_closed_pipe() { "$@" >&"$closed_pipe"; }
exec {closed_pipe}> >(true)
wait $!
for way in to_full_disk to_nothing to_closed_pipe; do
    exits 2 "$way" "$SEDLCD" run "${HELLO[@]}" "${ALL[@]}"
    says '^sedlcd: standard output: cannot write'
    untouched "$way"
    exits 2 "$way" "$SEDLCD" parts
done
exits 2 with_small_files "$SEDLCD" run "${HELLO[@]}" "${ALL[@]}"
says 'cannot write: File too large'
untouched "a limit on file size"

# Signals, once the run is under way. The tool ignores those that its caller ignores, as a
# background job does SIGINT and nohup does SIGHUP, so env restores them.
echo 'wait 3000s' >long.lcd
for signal in INT TERM HUP; do
    env --default-signal "$SEDLCD" run long.lcd --part sed1565 "${ALL[@]}" >/dev/null &
    tool=$!
    for _ in {1..1000}; do
        [ "$(find old -name '.sedlcd-*' | wc -l)" -ge 7 ] && break
        sleep 0.01
    done
    kill -s "$signal" "$tool"
    wait "$tool"
    check "SIG$signal ends the run" test "$(kill -l $?)" = "$signal"
    untouched "SIG$signal"
done

# An output may be no other file of the run, by any name.
ln -s hello.lcd link.lcd
ln -s new.json dangling.json
refuses '--log is the same file as the input' run "${HELLO[@]}" --log ./hello.lcd
refuses '--log is the same file as the input' run "${HELLO[@]}" --log link.lcd
# shellcheck disable=SC2094
refuses 'same file as the input' run - --part sed1565 --log hello.lcd <hello.lcd
refuses '--pbm is the same file as --expect' run "${HELLO[@]}" --expect hello.pbm --pbm hello.pbm
refuses '--junit is the same file as --json' run "${HELLO[@]}" --json new --junit old/../new
refuses 'same file' run "${HELLO[@]}" --json new.json --junit dangling.json
refuses 'same file as the layout of --wave' run "${HELLO[@]}" --wave w.fst --log w.gtkw
refuses 'cannot both go to standard output' run "${HELLO[@]}" --json - --log /dev/stdout
hello 0 --json /dev/null --log /dev/null

# Standard output, descriptors, links and permissions.
hello 0 --json -
json "$OUT" '.verdict == "pass"'
hello 0 --pbm /dev/stdout
check "only the picture is printed" cmp "$OUT" hello.pbm
echo first >appended
hello 0 --pbm /dev/fd/7 7>>appended
check "a descriptor is appended to" cmp appended <(echo first && cat hello.pbm)
hello 0 --json dangling.json
check "a link is written through" test -L dangling.json -a -s new.json
chmod 640 new.json
(umask 002 && "$SEDLCD" run "${HELLO[@]}" --json new.json --pbm fresh.pbm >/dev/null)
check "permissions" test "$(stat -c %a new.json fresh.pbm | xargs)" = '640 664'

# A failed check still writes everything.
hello 1 "${ALL[@]}" --pad-delay frame=1us
check "every file is new" test -z "$(grep -l precious old/*)"
check "no temporary file is left" test -z "$(find . -name '.sedlcd-*')"
json old/a.json '.verdict == "fail"'
