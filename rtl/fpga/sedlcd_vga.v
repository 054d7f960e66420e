`default_nettype none

// The glass as 640 x 480 VGA, two clocks a pixel, at the largest whole scale that fits.
// The static indicator is a square in the top left corner.
module sedlcd_vga #(
    parameter WIDTH  = 132,  // of the glass
    parameter HEIGHT = 65
) (
    input  wire       clk_i,

    // To sedlcd_glass
    output wire [7:0] x_o,
    output wire [6:0] y_o,
    input  wire       dot_i,

    input  wire       indicator_i,
    output wire       video_o,  // high on a lit dot
    output wire       hsync_n_o,
    output wire       vsync_n_o
);

  localparam SCALE = 640 / WIDTH < 480 / HEIGHT ? 640 / WIDTH : 480 / HEIGHT;

  reg pixel_q = 1'b0;
  wire line_ends, hsync, vsync, across, down, at_left, at_top;
  wire unused_frame_ends, unused_y7;

  sedlcd_vga_axis #(
      .VISIBLE(640),
      .FRONT  (16),
      .SYNC   (96),
      .BACK   (48),
      .DOTS   (WIDTH),
      .SCALE  (SCALE)
  ) u_across (
      .clk_i   (clk_i),
      .step_i  (pixel_q),
      .last_o  (line_ends),
      .sync_o  (hsync),
      .corner_o(at_left),
      .glass_o (across),
      .dot_o   (x_o)
  );

  sedlcd_vga_axis #(
      .VISIBLE(480),
      .FRONT  (10),
      .SYNC   (2),
      .BACK   (33),
      .DOTS   (HEIGHT),
      .SCALE  (SCALE)
  ) u_down (
      .clk_i   (clk_i),
      .step_i  (pixel_q && line_ends),
      .last_o  (unused_frame_ends),
      .sync_o  (vsync),
      .corner_o(at_top),
      .glass_o (down),
      .dot_o   ({unused_y7, y_o})
  );

  // The glass takes two clocks to give a dot, so all else is delayed to match.
  reg [2:0] hsync_q = 3'd0, vsync_q = 3'd0;
  reg [1:0] glass_q = 2'd0, mark_q = 2'd0;
  reg       video_q = 1'b0;

  always @(posedge clk_i) begin
    pixel_q <= !pixel_q;
    hsync_q <= {hsync_q[1:0], hsync};
    vsync_q <= {vsync_q[1:0], vsync};
    glass_q <= {glass_q[0], across && down};
    mark_q  <= {mark_q[0], at_left && at_top && indicator_i};
    video_q <= (glass_q[1] && dot_i) || mark_q[1];
  end

  assign video_o   = video_q;
  assign hsync_n_o = !hsync_q[2];
  assign vsync_n_o = !vsync_q[2];

endmodule

`default_nettype wire
