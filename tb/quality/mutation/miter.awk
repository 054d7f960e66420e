# Reads a part's ASCII AIGER file, which has every mutant, and prints a miter of mutant 0 and mutant
# `number` as BLIF. Its one output is 1 when the two circuits differ.
#
# Only the flip-flops within `depth` clocks of the fault are built twice. The others are shared, and
# the miter also fires if the two circuits would load one of them differently. So a proof is sound at
# any depth, and at a small one the prover has little to learn. This is speculative reduction.
#
# The flip-flops take their first state from inputs. `check` is one of:
#   exact     they start in any state
#   zero      they start at 0
#   permuted  the same, and the mutant may number the RAM's cells differently; see ram.v
#   idle      no miter: the output is 1 when the mutant fails the proofs' idle_core
#
# A literal is twice a node's number, plus 1 if it is inverted. 0 is false and 1 is true.

function negated(literal) {
    return literal % 2 ? literal - 1 : literal + 1
}

# Structural hashing: what the fault does not reach gets the same literal in both circuits.
function both(a, b) {
    if (a > b) return both(b, a)
    if (a == 0 || a == negated(b)) return 0
    if (a == 1 || a == b) return b
    if (!((a, b) in gates)) gates[a, b] = 2 * ++nodes
    return gates[a, b]
}

function either(a, b) {
    return negated(both(negated(a), negated(b)))
}

function differ(a, b) {
    return either(both(a, negated(b)), both(negated(a), b))
}

# The literal in `circuit` of one in the file.
function at(circuit, literal) {
    return literal % 2 ? negated(circuit[literal - 1]) : circuit[literal]
}

function build(circuit, mutant,    i) {
    circuit[0] = 0
    for (i = 1; i <= inputs; i++) {
        if (i in mutant_bit) circuit[2 * i] = int(mutant / 2 ^ mutant_bit[i]) % 2
        else if (i == permuted) circuit[2 * i] = check == "permuted"
        else circuit[2 * i] = check ~ /zero|permuted/ && i in first_state ? 0 : 2 * i
    }
    for (i = 1; i <= flip_flops; i++) circuit[q[i]] = mutant && i in own_q ? own_q[i] : q[i]
    for (i = 1; i <= ands; i++) {
        circuit[y[i]] = both(at(circuit, left[i]), at(circuit, right[i]))
    }
}

function differs(    i, doubled, fires) {
    build(good, 0)
    build(bad, number)
    while (depth-- > 0) {
        doubled = nodes
        for (i = 1; i <= flip_flops; i++) {
            if (!(i in own_q) && at(good, d[i]) != at(bad, d[i])) own_q[i] = 2 * ++nodes
        }
        if (nodes == doubled) break
        build(bad, number)
    }

    fires = 0
    for (i = 1; i <= outputs; i++) {
        fires = either(fires, differ(at(good, seen[i]), at(bad, seen[i])))
    }
    for (i = 1; i <= flip_flops; i++) {
        if (!(i in own_q)) fires = either(fires, differ(at(good, d[i]), at(bad, d[i])))
    }
    return fires
}

function moves_while_idle(    i, moves) {
    build(good, number)
    moves = 0
    for (i in of_core) moves = either(moves, differ(q[i], at(good, d[i])))
    return both(moves, at(good, seen[stands]))
}

function print_buffer(literal, name) {
    printf ".names n%d %s\n%d 1\n", int(literal / 2), name, 1 - literal % 2
}

function print_flip_flop(output, input) {
    print_buffer(input, "d" output)
    printf ".latch d%d n%d 0\n", output, output / 2
}

NR == 1 {
    nodes = $2
    inputs = $3
    flip_flops = $4
    outputs = $5
    ands = $6
    next
}

/^i[0-9]+ init:/ { first_state[substr($1, 2) + 1] }
/^i[0-9]+ .*\.permuted$/ { permuted = substr($1, 2) + 1 }
/^l[0-9]+ chip\./ && !/\.was$/ { of_core[substr($1, 2) + 1] }
/^o[0-9]+ stands$/ { stands = substr($1, 2) + 1 }

/^i[0-9]+ mutant\[/ {
    split($0, words, /[i ]|\[|\]/)
    mutant_bit[words[2] + 1] = words[4]
}

{
    row = NR - 1 - inputs
    if (row <= 0) next
    if (row <= flip_flops) {
        q[row] = $1 + 0
        d[row] = $2 + 0
    } else if ((row -= flip_flops) <= outputs) {
        seen[row] = $1 + 0
    } else if ((row -= outputs) <= ands) {
        y[row] = $1 + 0
        left[row] = $2 + 0
        right[row] = $3 + 0
    }
}

END {
    fires = check == "idle" ? moves_while_idle() : differs()

    print ".model miter\n.outputs fires"
    for (i = 1; i <= inputs; i++) print ".inputs n" i
    print ".names n0"
    print_buffer(fires, "fires")
    for (i = 1; i <= flip_flops; i++) {
        print_flip_flop(q[i], at(good, d[i]))
        if (i in own_q) print_flip_flop(own_q[i], at(bad, d[i]))
    }
    for (gate in gates) {
        split(gate, ends, SUBSEP)
        printf ".names n%d n%d n%d\n", ends[1] / 2, ends[2] / 2, gates[gate] / 2
        printf "%d%d 1\n", 1 - ends[1] % 2, 1 - ends[2] % 2
    }
    print ".end"
}
