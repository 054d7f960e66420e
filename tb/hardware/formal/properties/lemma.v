// An assertion that later ones may build on, which keeps each proof small. `known` is `given` for
// as long as the claim has held. Once the claim is proved, that is just `given`.
module lemma (
    input  wire given,
    input  wire claim,
    output wire known
);

  reg held_q = 1'b1;
  wire holds = !given || claim;

  always @($global_clock) held_q <= held_q && holds;

  assign known = given && claim && held_q;

  assert property (holds);

endmodule
