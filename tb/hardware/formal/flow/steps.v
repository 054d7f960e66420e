// A techmap that makes every clock into logic, so that all state moves in the bench's steps.
//
// A flip-flop loads, for the next step, what D is in the step of its clock's edge. That is one bit
// of state, where the two of clk2fflogic put the crossing beyond the prover. With TICKS defined,
// CLK is the bench's tick, which is high in the step of an edge. Else it is a level.

`ifdef TICKS
`define FIND_EDGE wire _TECHMAP_FAIL_ = !CLK_POLARITY, clocked = CLK;
`else
`define FIND_EDGE \
  (* init = 1'b0 *) wire was; \
  wire clocked = CLK == CLK_POLARITY && was != CLK; \
  (* of_core *) \$ff #(.WIDTH(1)) level (.D(CLK), .Q(was));
`endif

module \$dff #(parameter WIDTH = 1, CLK_POLARITY = 1) (
    input  wire             CLK,
    input  wire [WIDTH-1:0] D,
    output wire [WIDTH-1:0] Q
);

  `FIND_EDGE

  (* of_core *) \$ff #(.WIDTH(WIDTH)) state (.D(clocked ? D : Q), .Q(Q));

endmodule

module \$adff #(parameter WIDTH = 1, CLK_POLARITY = 1, ARST_POLARITY = 1, ARST_VALUE = 0) (
    input  wire             CLK,
    input  wire             ARST,
    input  wire [WIDTH-1:0] D,
    output wire [WIDTH-1:0] Q
);

  `FIND_EDGE
  wire reset = ARST == ARST_POLARITY;
  wire [WIDTH-1:0] held;

  (* of_core *) \$ff #(.WIDTH(WIDTH)) state (.D(clocked && !reset ? D : Q), .Q(held));
  assign Q = reset ? ARST_VALUE : held;

endmodule

// The RAM gives any value at all, and its contents are one bit that every write changes.

module \$memrd #(
    parameter WIDTH = 1, ABITS = 1, MEMID = "", CLK_ENABLE = 0, CLK_POLARITY = 0, TRANSPARENT = 0
) (
    input  wire             CLK,
    input  wire             EN,
    input  wire [ABITS-1:0] ADDR,
    output wire [WIDTH-1:0] DATA
);

  wire _TECHMAP_FAIL_ = CLK_ENABLE;

  \$anyseq #(.WIDTH(WIDTH)) value (.Y(DATA));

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

  wire contents;

  (* keep, of_core *) \$ff #(.WIDTH(1)) state (.D(contents ^ (CLK && EN != 0)), .Q(contents));

endmodule
