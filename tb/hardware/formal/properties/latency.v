// What the system clock's side must see of an access: the same, once, during the fourth clock after
// its end. All zeros is no access.
module latency #(
    parameter WIDTH = 1
) (
    input  wire             tick,
    input  wire             sends,
    input  wire [WIDTH-1:0] access,
    output reg  [WIDTH-1:0] due = 0,
    output wire [WIDTH-1:0] parity    // of all that is on its way, or due
);

  reg [WIDTH-1:0] waiting_q = 0, first_q = 0, second_q = 0;

  always @($global_clock) begin
    if (sends) waiting_q <= access;
    else if (tick) waiting_q <= 0;
    if (tick) {first_q, second_q, due} <= {waiting_q, first_q, second_q};
  end

  assign parity = waiting_q ^ first_q ^ second_q ^ due;

endmodule
