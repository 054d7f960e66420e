`default_nettype none

// The static indicator: off, blinking at either of two rates, or steady. Inferred: the slow blink
// toggles every 42 frames, and the fast one every 21.
module sedlcd_indicator #(
    parameter SLOW_MODE = 1  // which of the modes 1 and 2 is the 1 s blink; the other is 0.5 s
) (
    input  wire       clk_i,
    input  wire       reset_i,
    input  wire       new_frame_i,
    input  wire       start_i,  // a row starts, and takes the indicator
    input  wire [1:0] mode_i,
    output wire       lit_o
);

  localparam [1:0] OFF = 2'd0, STEADY = 2'd3;
  localparam [4:0] LAST_FRAME = 5'd20;  // of a quarter of the slow blink's period

  reg [4:0] frame_q;
  reg [1:0] quarter_q;
  reg       lit_q;

  wire blink = mode_i == SLOW_MODE[1:0] ? !quarter_q[1] : !quarter_q[0];

  always @(posedge clk_i) begin
    if (reset_i) begin
      frame_q   <= 5'd0;
      quarter_q <= 2'd0;
      lit_q     <= 1'b0;
    end else begin
      if (new_frame_i && frame_q == LAST_FRAME) begin
        frame_q   <= 5'd0;
        quarter_q <= quarter_q + 2'd1;
      end else if (new_frame_i) begin
        frame_q <= frame_q + 5'd1;
      end
      if (start_i) lit_q <= mode_i == STEADY || (mode_i != OFF && blink);
    end
  end

  assign lit_o = lit_q;

endmodule

`default_nettype wire
