`default_nettype none

// From a core's lit SEGs and selected COMs to five pins: wires the part's glass, and scans it out.
module sedlcd_picture #(
    parameter SEGMENTS  = 132,
    parameter COMMONS   = 64,        // without COMS; 0 for a part with no COM pins
    parameter HAS_COMS  = 1,         // 1 or 0
    parameter BACKWARDS = 0,         // the chip scans its COM pins from the last one down
    parameter PANEL     = 0,         // 1 for sedlcd_panel, 0 for sedlcd_vga
    parameter CLK_HZ    = 50250000   // the rate of clk_i
) (
    input  wire         clk_i,
    input  wire         reset_i,
    input  wire [199:0] seg_lit_i,
    input  wire [ 64:0] com_selected_i,
    input  wire         indicator_i,
    input  wire         cl_i,  // these three are for a part with no COM pins
    input  wire         fr_i,
    input  wire         row_start_i,
    output wire [  4:0] pins_o,  // from bit 0: video, /HSYNC, /VSYNC, or sedlcd_panel's five

    // While peek_i is high the glass gives this dot, two clocks later, and not the scan's.
    input  wire         peek_i,
    input  wire [  7:0] x_i,
    input  wire [  6:0] y_i,
    output wire         dot_o
);

  localparam HEIGHT = COMMONS == 0 ? 32 : COMMONS + HAS_COMS;

  wire [HEIGHT-1:0] row_selected;
  wire [7:0] x;
  wire [6:0] y;

  genvar row;
  generate
    if (COMMONS == 0) begin : g_no_commons
      sedlcd_commons u_commons (
          .clk_i         (clk_i),
          .cl_i          (cl_i),
          .fr_i          (fr_i),
          .row_start_i   (row_start_i),
          .com_selected_o(row_selected)
      );
    end else begin : g_commons
      for (row = 0; row < HEIGHT; row = row + 1) begin : g_row
        localparam COM = BACKWARDS != 0 && row < COMMONS ? COMMONS - 1 - row : row;
        assign row_selected[row] = com_selected_i[COM];
      end
    end

    if (PANEL != 0) begin : g_panel
      sedlcd_panel #(.WIDTH(SEGMENTS), .HEIGHT(HEIGHT), .CLK_HZ(CLK_HZ)) u_panel (
          .clk_i  (clk_i),
          .x_o    (x),
          .y_o    (y),
          .dot_i  (dot_o),
          .data_o (pins_o[0]),
          .shift_o(pins_o[1]),
          .latch_o(pins_o[2]),
          .frame_o(pins_o[3]),
          .ac_o   (pins_o[4])
      );
    end else begin : g_vga
      sedlcd_vga #(.WIDTH(SEGMENTS), .HEIGHT(HEIGHT)) u_vga (
          .clk_i      (clk_i),
          .x_o        (x),
          .y_o        (y),
          .dot_i      (dot_o),
          .indicator_i(indicator_i),
          .video_o    (pins_o[0]),
          .hsync_n_o  (pins_o[1]),
          .vsync_n_o  (pins_o[2])
      );
      assign pins_o[4:3] = 2'b00;
    end
  endgenerate

  sedlcd_glass #(.WIDTH(SEGMENTS), .HEIGHT(HEIGHT)) u_glass (
      .clk_i         (clk_i),
      .reset_i       (reset_i),
      .seg_lit_i     (seg_lit_i[SEGMENTS-1:0]),
      .com_selected_i(row_selected),
      .x_i           (peek_i ? x_i : x),
      .y_i           (peek_i ? y_i : y),
      .dot_o         (dot_o)
  );

  // No board needs them all.
  wire unused_inputs = ^{seg_lit_i, com_selected_i, indicator_i, cl_i, fr_i, row_start_i};

endmodule

`default_nettype wire
