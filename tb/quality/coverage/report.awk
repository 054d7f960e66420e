# Reads exclusions.txt, and then lines of kind, name and count. Lists the holes, prints the figures,
# and fails on a hole that is not excluded and on an exclusion that is stale.

function complain(text) {
    print "coverage: " text
    failed = 1
}

function add_kind(kind) {
    if (!(kind in totals)) kinds[++kind_count] = kind
}

# The number of the exclusion that names this point, or 0.
function exclusion_of(name,    i) {
    for (i = 1; i <= exclusion_count; i++) {
        if (name ~ "^(" exclusions[i] ")$") return i
    }
    return 0
}

function judge(kind, name,    exclusion) {
    add_kind(kind)
    totals[kind]++
    exclusion = exclusion_of(name)
    used[exclusion] = 1
    if (counts[kind, name] > 0) {
        covered[kind]++
        if (exclusion && !stale[exclusion]++) complain("excluded, and yet covered: " name)
    } else if (exclusion) {
        excluded[kind]++
    } else {
        complain("a hole in " kind ": " name)
    }
}

BEGIN {
    FS = "\t"
    LEAST_C_PERCENT = 95
}

FILENAME ~ /exclusions/ {
    if (/^[^# ]/) exclusions[++exclusion_count] = $0
    next
}

$1 == "C lines" {
    add_kind($1)
    covered[$1] += $3
    totals[$1] += $4
    next
}

{
    if (!(($1, $2) in counts)) points[++point_count] = $1 "\t" $2
    counts[$1, $2] += $3
}

END {
    for (i = 1; i <= point_count; i++) {
        split(points[i], point, "\t")
        judge(point[1], point[2])
    }
    for (i = 1; i <= exclusion_count; i++) {
        if (!(i in used)) complain("this exclusion names nothing: " exclusions[i])
    }
    printf "%-22s %8s %8s %9s %6s %8s\n", "", "points", "covered", "excluded", "holes", "percent"
    for (i = 1; i <= kind_count; i++) {
        kind = kinds[i]
        reachable = totals[kind] - excluded[kind]
        printf "%-22s %8d %8d %9d %6d %8.1f\n", kind, totals[kind], covered[kind], excluded[kind],
            reachable - covered[kind], 100 * covered[kind] / reachable
    }
    if (!totals["C lines"] || 100 * covered["C lines"] < LEAST_C_PERCENT * totals["C lines"]) {
        complain("under " LEAST_C_PERCENT " % of the C lines; coverage/c.txt in the build lists the rest")
    }
    exit failed
}
