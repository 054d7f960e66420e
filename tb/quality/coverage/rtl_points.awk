# Turns Verilator's coverage data into lines of kind, name and count, separated by tabs. A name gives
# the place in the source, whatever the part and the instance. A toggle needs a rise and a fall.

BEGIN { FS = "\001" }

/^C / {
    count = $NF
    sub(/.*' /, "", count)
    sub(/' [0-9]+$/, "")
    for (i = 2; i <= NF; i++) {
        split($i, pair, "\002")
        point[pair[1]] = pair[2]
    }
    file = point["f"]
    if (file !~ /^rtl\//) next
    sub(/.*\//, "", file)
    if (point["page"] ~ /^v_toggle/) {
        print "RTL toggles\t" file " " point["o"] "\t" (count + 0 >= 2)
    } else {
        print "RTL lines\t" file ":" point["l"] "." point["n"] " " point["o"] "\t" (count + 0 >= 1)
    }
}
