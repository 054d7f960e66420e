#!/bin/bash
# The chip's own times are measured on the RTL behind the pad delays, so slow pads fail them.
# shellcheck source=tb/support/checks.sh
. tb/support/checks.sh

report=$SCRATCH/report.json

# violates "SYMBOL..." PART BUS OPTION...: the family's sample violates exactly those symbols.
violates() {
    local symbols=$1 part=$2 bus=$3 status=0
    shift 3
    if [ -n "$symbols" ]; then
        status=1
    fi
    exits "$status" "$SEDLCD" run "tb/samples/$part.lcd" --part "$part" --bus "$bus" \
        --json "$report" "$@"
    json "$report" "[.timing[] | select(.violations > 0) | .symbol] | join(\" \") == \"$symbols\""
}

violates "" sed1565 8080 --pad-delay access=70ns,release=50ns,frame=40ns
violates tACC8 sed1565 8080 --pad-delay access=71ns
violates tOH8 sed1565 8080 --pad-delay release=51ns
violates tOH8 sed1565 8080 --pad-delay release=4ns
violates tDFR sed1565 8080 --pad-delay frame=41ns
violates tACC6 sed1565 6800 --pad-delay access=141ns --vdd 3.3
violates tOH6 sed1565 6800 --pad-delay release=9ns
violates "" sed1565 serial --pad-delay frame=40ns --pin cls=0
violates tDFR sed1565 serial --pad-delay frame=41ns --pin cls=0
violates "tDFR tDSNC" sed1575 8080 --pad-delay frame=41ns
violates "tACC6 tDFR" sed1520 6800 --pad-delay access=91ns,frame=401ns
violates "tACC8 tDFR" sed1526 8080 --pad-delay access=81ns,frame=401ns
violates tRX sed1500 8080 --pad-delay access=151ns
violates tOD sed1500 8080 --pad-delay release=29ns

# With no RTL there is nothing to measure.
violates "" sed1565 8080 --pad-delay access=71ns --engine model
json "$report" '.timing[] | select(.symbol == "tACC8") | .checked == 0'
