#!/bin/bash
# The commands of the walk-throughs print what the manual shows, and end with the status that goes with it.
# shellcheck source=tb/support/tool.sh
. tb/support/tool.sh

export COLUMNS=100
mkdir build
ln -s "$SEDLCD" build/sedlcd
ln -s "$ROOT/tb" tb

# Runs $command, if there is one, and compares its output with $shown.
try() {
    local status=0
    [[ $shown == *'Verdict: FAIL'* ]] && status=1
    if [ -n "$command" ]; then
        exits $status bash -c "$command"
        check "$page: $command" diff <(printf '%s' "$shown") "$OUT"
    fi
    command='' shown=''
}

for page in blank-display ci; do
    command='' shown=''
    check "$page has commands" grep -q '^\$ ' "$ROOT/docs/$page.md"
    while IFS= read -r line; do
        if [[ $line == '$ '* || $line == '```'* ]]; then
            try
            if [[ $line == '$ '* ]]; then
                command=${line#'$ '}
            fi
        elif [[ $command == *\\ ]]; then
            command=${command%\\}$line
        else
            shown+=$line$'\n'
        fi
    done < <(sed -n '/^\x60\x60\x60console/,/^\x60\x60\x60$/p' "$ROOT/docs/$page.md")
done
