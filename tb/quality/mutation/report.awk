# Reads the verdicts. Lists each mutant that is neither killed nor proved equivalent, prints the
# figures, and fails below the target.

function load_mutants(part,    line, fields, number) {
    parts[++part_count] = part
    while ((getline line <(folder "/" part "/mutants.tsv")) > 0) {
        split(line, fields, "\t")
        names[part, ++number] = fields[1]
        stories[part, number] = fields[2] ": " fields[4] "\n    " fields[3]
    }
}

function complain(text) {
    print "mutate: " text
    failed = 1
}

function print_row(part) {
    printf "%-10s %8d %8d %8d %9d\n", part, counts[part, "all"], counts[part, "killed"],
        counts[part, "proved"], counts[part, "survived"]
}

BEGIN {
    FS = "\t"
    LEAST_MUTANTS = 300
    LEAST_PERCENT = 98
}

{
    if (!(($1, 1) in names)) load_mutants($1)
    name = names[$1, $2]
    verdict = $3
    if (verdict == "survived") print "SURVIVED " name ", number " $2 ", at " stories[$1, $2]
    if (verdict == "broken") complain(name " broke " $4)
    if (verdict == "killed") kills[$4]++
    if (verdict == "proved") proofs[$4]++
    counts[$1, verdict]++
    counts[$1, "all"]++
    counts["total", verdict]++
    counts["total", "all"]++
}

END {
    printf "%-10s %8s %8s %8s %9s\n", "part", "mutants", "killed", "proved", "survived"
    for (i = 1; i <= part_count; i++) print_row(parts[i])
    print_row("total")

    killed = counts["total", "killed"]
    faulty = counts["total", "all"] - counts["total", "proved"]
    percent = faulty > 0 ? 100 * killed / faulty : 0
    printf "Killed %d of the %d that are not equivalent (%.1f %%): %d by random traffic, " \
        "%d by scenarios, %d under four states, %d by their clock edge, %d by idle_core.\n",
        killed, faulty, percent, kills["random"], kills["scenarios"], kills["four-state"],
        kills["rising-edge"], kills["idle_core"]
    printf "Proved %d from any first state, %d from zero, and %d with the RAM permuted.\n",
        proofs["exact"], proofs["zero"], proofs["permuted"]

    if (faulty < LEAST_MUTANTS) complain("fewer than " LEAST_MUTANTS " mutants are faulty")
    if (percent < LEAST_PERCENT) complain("fewer than " LEAST_PERCENT " % were killed")
    exit failed
}
