# Draws `count` mutants from Yosys's list of every bit of every port of every cell. Each cell is as
# likely as another; so are its ports, the port's bits, and the faults.
#
# The draw is by a hash of the seed and of the source line's text, and not by position. An edit
# therefore redraws only the mutants of the lines that it changes.
#
# Prints, separated by tabs: name, place, fault, the line's text, and the options for `mutate`.

function hash(text,    sum, i) {
    sum = 1
    for (i = 1; i <= length(text); i++) {
        sum = (sum * 48271 + code[substr(text, i, 1)]) % 2147483647
        sum = (sum + (sum % 65521) * int(sum / 65521)) % 2147483647
    }
    return sum
}

function source_line(place,    parts, line, number) {
    split(place, parts, ":")
    if (!((parts[1] ":1") in lines)) {
        while ((getline line <parts[1]) > 0) {
            sub(/ *\/\/.*/, "", line)
            gsub(/ +/, " ", line)
            sub(/^ /, "", line)
            lines[parts[1] ":" ++number] = line
        }
    }
    return lines[place]
}

# A register's cell is named after it. Any other is the nth of its kind on a line with that text.
function add_cell(cell,    i, place, file, kind) {
    place = "(no line)"
    for (i = NF; $i != "-portbit" && place == "(no line)"; i--) {
        if ($(i - 1) == "-src" && $i !~ /:0\./) {
            place = $i
            sub(/\.[0-9]+-.*/, "", place)
        }
    }
    kind = cell
    gsub(/\$rtl\/.*|\$[0-9]+|\$flatten|\\|(g_sed15..|u_part|u_core)\./, "", kind)
    sub(/\$auto\$.*:/, "$", kind)
    file = place
    sub(/:.*/, "", file)
    texts[cell] = place == "(no line)" ? "" : source_line(place)
    keys[cell] = seed " " part " " file " " texts[cell] " " kind
    keys[cell] = keys[cell] " " ++namesakes[keys[cell]]
    ranks[cell] = hash(keys[cell] " rank")
    places[cell] = place
    kinds[cell] = kind
}

function print_mutant(cell,    key, names, port, width, bit, mode, fault, options, other) {
    key = keys[cell]
    port = hash(key " port") % split(ports[cell], names, " ")
    port = names[port + 1]
    width = widths[cell, port]
    bit = hash(key " bit") % width
    mode = MODES[1 + hash(key " mode") % (width > 1 ? 5 : 3)]
    fault = kinds[cell] " " port "[" bit "] " mode
    options = "-mode " mode " -module sedlcd_chip -cell " cell " -port " port " -portbit " bit
    if (mode ~ /^cnot/) {
        other = (bit + 1 + hash(key " other") % (width - 1)) % width
        fault = fault " by [" other "]"
        options = options " -ctrlbit " other
    }
    printf "%s-%08x\t%s\t%s\t%s\t%s\n", part, hash(key " " fault), places[cell], fault,
        texts[cell], options
}

BEGIN {
    split("inv const0 const1 cnot0 cnot1", MODES, " ")
    for (i = 32; i < 127; i++) code[sprintf("%c", i)] = i
}

# The RAM's output register is a cell of its own, so these pins of its read port do not exist. Its
# write ports, one for each lane, have to share their clock.
$9 ~ /^(RD_(CLK|EN|ARST|SRST)|WR_CLK)$/ { next }

{
    if (!($7 in keys)) add_cell($7)
    if (widths[$7, $9]++ == 0) ports[$7] = ports[$7] " " $9
}

END {
    while (count-- > 0) {
        first = ""
        for (cell in ranks) {
            if (first == "" || ranks[cell] < ranks[first]) first = cell
        }
        if (first == "") break
        print_mutant(first)
        delete ranks[first]
    }
}
