# Links the properties to the core, in the RTLIL of the flattened bench.
#
# A wire with the attribute probe = "u_scan.row_o" is connected to the one signal of the core whose
# name ends so. None, several or another width is an error. Each assertion and cover becomes an
# output that is high when it fails or is reached, named for its kind, its property and its label.

function fail(message) {
    print "probe \"" wanted "\": " message >"/dev/stderr"
    status = 1
}

function gather(group, signal, bits) {
    members[group] = members[group] " " signal
    member_bits[group] += bits
}

function connect_group(probe, spare) {
    spare = width[probe] - member_bits[wanted]
    if (!member_bits[wanted] || spare < 1) {
        fail("the core has " member_bits[wanted] + 0 " such bits")
    }
    print "  connect " probe " { " spare "'0" members[wanted] " }"
}

function connect_signal(probe, name, tail, found, count) {
    for (name in width) {
        tail = substr(name, length(name) - length(wanted))
        if (name ~ /^\\/ && (tail == "." wanted || tail == "\\" wanted)) {
            found = name
            count++
        }
    }
    if (count != 1) {
        fail(count + 0 " signals have that name")
    } else if (width[found] != width[probe]) {
        fail("it has " width[found] " bits, not " width[probe])
    }
    print "  connect " probe " " found
}

function make_output(name, path) {
    path = cell
    sub(/^\$flatten/, "", path)
    sub(/\.\$.*/, "", path)  # a lemma's assertion has no label but its instance
    gsub(/\\/, "", path)
    path = "." path
    gsub(/\.g_[a-z0-9_]*/, "", path)
    match(path, /[^.]*\.[^.]*$/)
    name = "\\" substr(type, 2) ":" substr(path, RSTART)
    print "  wire " (name ~ checks ? "output " 1000 + outputs++ " " : "") name
    print "  cell " (type == "$assert" ? "$_ANDNOT_" : "$_AND_") " " cell
    print "    connect \\A " port["\\EN"] "\n    connect \\B " port["\\A"]
    print "    connect \\Y " name "\n  end"
}

$1 == "attribute" && $2 == "\\probe" {
    split($0, quoted, "\"")
    pending = quoted[2]
}

$1 == "wire" {
    width[$NF] = $2 == "width" ? $3 : 1
    if (pending != "") {
        probes[++probe_count] = $NF
        target[$NF] = pending
    }
    pending = ""
}

$1 == "cell" {
    type = $2
    cell = $3
    is_check = type == "$assert" || type == "$cover"
    in_core = cell ~ /^(\$flatten)?\\chip\./
    split("", port)
}

cell != "" && $1 == "parameter" && $(NF - 1) == "\\WIDTH" { bits = $NF }

cell != "" && $1 == "connect" { port[$2] = substr($0, index($0, $2) + length($2) + 1) }

cell != "" && $1 == "end" {
    if (in_core && type == "$ff") {
        gather("the core's state", port["\\Q"], bits)
        gather("the core's next state", port["\\D"], bits)
    }
    if (is_check) make_output()
    else print
    cell = is_check = ""
    next
}

/^end/ {
    for (i = 1; i <= probe_count; i++) {
        wanted = target[probes[i]]
        if (wanted ~ /^the core/) connect_group(probes[i])
        else connect_signal(probes[i])
    }
}

!is_check

END { exit status }
