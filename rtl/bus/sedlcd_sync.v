`default_nettype none

// A synchroniser: a chain of flip-flops on the system clock for each input. Every signal that
// enters that clock's domain without a handshake passes through one.
module sedlcd_sync #(
    parameter WIDTH  = 1,  // inputs; each is synchronised on its own
    parameter STAGES = 2   // clocks from an input to level_o, 2 or more
) (
    input  wire             clk_i,
    input  wire [WIDTH-1:0] async_i,
    output wire [WIDTH-1:0] level_o,
    output wire [WIDTH-1:0] next_o,  // level_o after the next clock; metastable below 3 stages
    output wire             idle_o   // every stage equals its input
);

  localparam LAST = WIDTH * (STAGES - 1);

  // For Vivado, Quartus and Synplify: place the stages together, and neither retime them nor make
  // a shift-register primitive of them.
  (* ASYNC_REG = "TRUE", altera_attribute = "-name SYNCHRONIZER_IDENTIFICATION FORCED" *)
  (* syn_preserve = 1, syn_srlstyle = "registers" *)
  reg [WIDTH*STAGES-1:0] sync_q;

  always @(posedge clk_i) sync_q <= {sync_q[LAST-1:0], async_i};

  assign level_o = sync_q[LAST+:WIDTH];
  assign next_o  = sync_q[LAST-WIDTH+:WIDTH];
  assign idle_o  = sync_q == {sync_q[LAST-1:0], async_i};

endmodule

`default_nettype wire
