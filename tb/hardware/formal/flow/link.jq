# Reads the flattened bench as Yosys's JSON, and prints the Yosys commands that link its properties
# to the core.
#
# A wire with the attribute probe = "u_scan.row_o" is connected to the one signal whose name ends
# so. None, several or another width is an error. Each assertion and cover whose name matches
# $checks gets an output, named for its kind, its property and its label: assert:ranges.in_row.

def refuse($probe; $why): "probe \"\($probe)\": \($why)\n" | halt_error(1);

def signal_for($probe; $width):
    [.netnames | to_entries[] | select(.value.hide_name == 0 and ("." + .key | endswith("." + $probe)))]
    | if length != 1 then refuse($probe; "\(length) signals have that name")
      elif (.[0].value.bits | length) != $width then refuse($probe; "it is not \($width) bits wide")
      else .[0].key end;

# One port of all the core's flip-flops, which steps.v marks, padded with zeros.
def flip_flops_for($probe; $port; $width):
    (.netnames | with_entries({key: .value.bits | tostring, value: .key})) as $wire_of
    | [.cells[] | select(.attributes.of_core) | .connections[$port]]
    | ($width - (add | length)) as $spare
    | if length == 0 or $spare < 1 then refuse($probe; "the core has \($width - $spare) such bits")
      else ["\($spare)'b0"] + map($wire_of[tostring] // refuse($probe; "a flip-flop has no wire"))
      end
    | join(",");

def connect_probes:
    . as $bench
    | .netnames | to_entries[] | select(.value.attributes.probe)
    | .key as $wire | .value.attributes.probe as $probe | (.value.bits | length) as $width
    | $bench
    | if $probe == "the core's state" then flip_flops_for($probe; "Q"; $width)
      elif $probe == "the core's next state" then flip_flops_for($probe; "D"; $width)
      else signal_for($probe; $width) end
    | "connect -nomap -nounset -set \($wire) \(.)";

# A lemma's assertion has no label, and goes by its instance. Generate blocks do not count.
def check_name:
    .key | ltrimstr("$flatten") | sub("\\.\\$.*"; "") | gsub("\\\\"; "") | split(".")
    | map(select(startswith("g_") | not))[-2:] | join(".");

def add_outputs:
    .cells | to_entries[] | select(.value.type == "$assert" or .value.type == "$cover")
    | "\(.value.type[1:]):\(check_name)" as $name | select($name | test($checks))
    | "add -output \($name) 1", "connect -port \(.key) Y \($name)";

.modules.bench | "cd bench", connect_probes, add_outputs, "cd"
