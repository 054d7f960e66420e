# From `sedlcd parts --json`, the options of each run of one shard, a line each. The boards are each
# part alone, at each duty that its pins select, and the lines of $boards. Each runs on every bus,
# and the passes over them take the supply grades in turn.
INDEX(.name) as $parts
| [ (.[] | .name, "\(.name) --duty \(.duties_by_pins[1:][])"),
    ($boards | split("\n")[] | select(test("^[^#]")))
  | . as $board
  | $parts[capture("(?<first>[^ ,]+)").first]
  | {options: "--part \($board) --bus \(.buses[])", grades}
  ] as $kinds
| ($kinds | length) as $count
| ($count * ($accesses / ($count * $most) | ceil)) as $runs
| range($shard - 1; $runs; $shards) as $run
| $kinds[$run % $count]
| .grades[(($run / $count | floor) + $run % $count) % (.grades | length)].min_vdd as $vdd
| "--seed \($seed * 1000000 + $run) --count \($accesses / $runs | ceil) \(.options) --vdd \($vdd) --phase \($run % 20)ns"
