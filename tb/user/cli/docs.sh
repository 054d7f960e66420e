#!/bin/bash
# The links and make targets of the manual exist, and it covers every page and option.
# shellcheck source=tb/support/checks.sh
. tb/support/checks.sh

# has_heading PAGE ANCHOR
has_heading() {
    sed -n 's/^#\+ //p' "$1" | tr 'A-Z ' 'a-z-' | tr -d '`,./():' | grep -qxF "$2"
}

for page in README.md docs/*.md; do
    while read -r link; do
        target=$(dirname "$page")/${link%#*}
        [[ $link == '#'* ]] && target=$page
        check "$page links to $link" test -f "$target"
        [[ $link == *'#'* ]] && check "$page links to $link" has_heading "$target" "${link#*#}"
    done < <(grep -oP '\]\(\K[^):]+(?=\))' "$page")
done

for page in docs/*.md; do
    check "the README lists $page" grep -qF "($page)" README.md
done

"$SEDLCD" --help >"$SCRATCH/help"
while read -r option; do
    check "$option is documented" grep -qE -- "$option\b" docs/command-line.md
done < <(grep -oP '^  \K--[a-z0-9-]+' "$SCRATCH/help")

MAKEFLAGS='' make --print-data-base --question help >"$SCRATCH/rules"
while read -r target; do
    check "the docs' make $target exists" grep -q "^$target:" "$SCRATCH/rules"
done < <(grep -ohP '(\x60|^)make (deps )?\K[a-z][a-z0-9_-]*(?=[\x60 ]|$)' README.md docs/*.md | sort -u)
