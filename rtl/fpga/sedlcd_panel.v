`default_nettype none

// The glass as the five signals of STN row and column drivers, at 70 frames a second.
//
// The scan is its own, and not the chip's. So a row driver that shifts only one way still shows a
// reversed COM order, and AC goes on alternating while the chip sleeps.
module sedlcd_panel #(
    parameter WIDTH  = 132,       // of the glass
    parameter HEIGHT = 65,
    parameter CLK_HZ = 50250000   // the rate of clk_i
) (
    input  wire       clk_i,

    // To sedlcd_glass
    output wire [7:0] x_o,
    output wire [6:0] y_o,
    input  wire       dot_i,

    output wire       data_o,   // high for a lit dot, SEG0 first
    output wire       shift_o,  // data_o is valid as it falls
    output wire       latch_o,  // as it falls, the line that was shifted in is shown
    output wire       frame_o,  // high at the latch of the first row
    output wire       ac_o      // flips with that latch
);

  localparam FRAME_HZ = 70;
  localparam integer LAST_Y = HEIGHT - 1;

  // A row is a slot for each dot and one for the latch. Each has a pulse in its first half.
  wire first_half, flip;

  sedlcd_divider #(.HALF_PERIOD(CLK_HZ / (2 * FRAME_HZ * HEIGHT * (WIDTH + 1)))) u_slots (
      .clk_i (clk_i),
      .wave_o(first_half),
      .flip_o(flip)
  );

  reg [7:0] x_q = 8'd0;
  reg [6:0] y_q = 7'd0;
  reg data_q = 1'b0, shift_q = 1'b0, latch_q = 1'b0, frame_q = 1'b0, ac_q = 1'b0;

  wire line_full = x_q == WIDTH[7:0];

  always @(posedge clk_i) begin
    if (flip && !first_half) begin
      data_q  <= dot_i && !line_full;
      shift_q <= !line_full;
      latch_q <= line_full;
      frame_q <= y_q == 7'd0;
    end
    if (flip && first_half) begin
      shift_q <= 1'b0;
      latch_q <= 1'b0;
      ac_q    <= ac_q ^ (latch_q && frame_q);
      x_q     <= latch_q ? 8'd0 : x_q + 8'd1;
      if (latch_q) y_q <= y_q == LAST_Y[6:0] ? 7'd0 : y_q + 7'd1;
    end
  end

  assign {x_o, y_o} = {x_q, y_q};
  assign {data_o, shift_o, latch_o, frame_o, ac_o} = {data_q, shift_q, latch_q, frame_q, ac_q};

endmodule

`default_nettype wire
