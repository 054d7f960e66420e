# Prints the results of prove and seed as a table, and fails unless all are as they should be.

function row(property, part, method, result) {
    printf "%-11s %-17s %-8s %s\n", property, part, method, result
}

function count(n, noun) {
    return n " " noun (n == 1 ? "" : "s")
}

{
    part = $1
    outcome = $3
    split($2, name, /[:.]/)
    kind = name[1]
    property = name[2]
    label = name[3]
    key = property SUBSEP part
}

kind == "fault" {
    faults[++fault_count] = $0
    next
}

!(property in part_count) { properties[++property_count] = property }

!(key in seen) {
    seen[key]
    parts[property, ++part_count[property]] = part
}

kind == "assert" { asserts[key]++ }
kind == "cover" { covers[key]++ }

outcome != (kind == "assert" ? "holds" : "reached") {
    verdict = outcome == "unknown" ? " is undecided" : " fails"
    wrong[key] = wrong[key] " " label (kind == "cover" ? " is not reached" : verdict) ";"
}

END {
    row("Property", "Part", "Method", "Result")
    for (i = 1; i <= property_count; i++) {
        property = properties[i]
        for (j = 1; j <= part_count[property]; j++) {
            key = property SUBSEP parts[property, j]
            if (!covers[key]) wrong[key] = wrong[key] " it has no cover;"
            result = "proved: " count(asserts[key], "assertion") ", " count(covers[key], "cover")
            failures += key in wrong
            row(property, parts[property, j], "PDR", key in wrong ? "FAILED:" wrong[key] : result)
        }
    }

    for (i = 1; i <= fault_count; i++) {
        $0 = faults[i]
        split($2, name, /[:.]/)
        caught = $3 == "reached"
        failures += !caught
        row(name[2], $1, "BMC", caught ? "caught " $4 " in " name[3] : "FAILED: missed " $4)
    }

    if (failures || !NR) {
        print count(failures + 0, "failure") ". docs/proofs.md says how to see one as a wave."
        exit 1
    }
}
