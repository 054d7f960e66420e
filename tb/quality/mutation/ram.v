// A techmap that cuts the RAM out of the equivalence proof. Its writes become outputs, so that both
// circuits' RAMs hold the same, and its contents become inputs that both circuits share.

// The solver picks one address and what it holds, and what every other holds. So two reads of one
// address agree, and two reads of different ones need not.
module \$memrd_v2 #(
    parameter WIDTH = 1, ABITS = 1, MEMID = "", CLK_ENABLE = 0, CLK_POLARITY = 0,
    parameter TRANSPARENCY_MASK = 0, COLLISION_X_MASK = 0, CE_OVER_SRST = 0,
    parameter ARST_VALUE = 0, SRST_VALUE = 0, INIT_VALUE = 0
) (
    input  wire             CLK,
    input  wire             EN,
    input  wire             ARST,
    input  wire             SRST,
    input  wire [ABITS-1:0] ADDR,
    output wire [WIDTH-1:0] DATA
);

  wire _TECHMAP_FAIL_ = CLK_ENABLE;
  wire [ABITS-1:0] picked;
  wire [WIDTH-1:0] there, elsewhere;

  assign DATA = ADDR == picked ? there : elsewhere;

endmodule

module \$memwr_v2 #(
    parameter WIDTH = 1, ABITS = 1, MEMID = "", CLK_ENABLE = 1, CLK_POLARITY = 1, PORTID = 0,
    parameter PRIORITY_MASK = 0
) (
    input wire             CLK,
    input wire [ABITS-1:0] ADDR,
    input wire [WIDTH-1:0] EN,
    input wire [WIDTH-1:0] DATA
);

  (* init = 1'b0 *) wire was;

  \$ff #(.WIDTH(1)) level (.D(CLK), .Q(was));

  (* keep, observed *)
  wire [ABITS+2*WIDTH-1:0] write = CLK && !was && EN != 0 ? {ADDR, EN, DATA & EN} : 0;

endmodule
