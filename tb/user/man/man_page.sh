#!/bin/bash
# man_page.sh PAGE: it formats with no warning, and has every option of --help.
# shellcheck source=tb/support/checks.sh
source tb/support/checks.sh

exits 0 groff -man -ww -Tascii -P-cbou "$1"
check "no warning" test ! -s "$ERR"
says '^EXIT STATUS$'
says "'AB A1 AF'"
for option in $("$SEDLCD" --help | grep -oE '^  --[a-z0-9-]+'); do
    says "^ +$option( |\$)"
done
