#!/bin/bash
# Each lint of sim/'s shape passes a sound tree and catches its fault.
# shellcheck source=tb/support/checks.sh
. tb/support/checks.sh

# tree FILE LINE...: a new tree with these lines in these files.
tree() {
    rm -rf "$SCRATCH/sim"
    while [ $# -gt 0 ]; do
        mkdir -p "$SCRATCH/sim/${1%/*}"
        echo "$2" >>"$SCRATCH/sim/$1"
        shift 2
    done
}

lint() {
    exits "$1" "tb/quality/structure/$2" "$SCRATCH/sim"
}

tree run/a.c '#include "sim/checks/glass/b.h"' run/a.c '/* such as "sed1565" */' \
    setup/modules.c '{"dogm128", "st7565r"},'
lint 0 layers
lint 0 identities

tree checks/glass/b.c '#include "sim/run/a.h"'
lint 1 layers
says 'checks/glass/b.c includes run'

tree checks/glass/b.c '#include "sim/checks/timing/a.h"' checks/timing/a.c '#include "sim/checks/glass/b.h"'
lint 1 layers
says loop

for question in 'part->series[5] == 0' 'part == sed_part_find("sed1520")' 'strcmp(part->name, other)'; do
    tree checks/timing/a.c "if ($question) {"
    lint 1 identities
    says 'checks/timing/a.c:1'
done
