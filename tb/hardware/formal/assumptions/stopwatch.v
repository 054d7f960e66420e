// Says whether enough ticks have passed since an event, or there has been none. In the step of an
// event it still speaks of the one before. It counts in unary, which a prover finds much easier.
module stopwatch #(
    parameter TICKS = 1
) (
    input  wire tick,
    input  wire restart,
    output wire elapsed
);

  reg [TICKS:0] left_q = {TICKS + 1{1'b0}};

  always @($global_clock) begin
    if (restart) left_q <= {TICKS + 1{1'b1}} >> 1;
    else if (tick) left_q <= left_q >> 1;
  end

  assign elapsed = !left_q[0];

endmodule
