`default_nettype none

// The SED1500 to SED1504 and their other metal options, at their pins.
module sedlcd_sed1500 #(
    parameter DUTY     = 8,   // rows a frame, 8 to 16
    parameter COMMONS  = 8,   // COM outputs: DUTY, or half of it rounded up if a slave has the rest
    parameter SEGMENTS = 42   // SEG outputs, 2 to 42
) (
    input  wire                clk_i,
    input  wire                por_n_i,
    output wire                idle_o,
    input  wire                osc_i,   // OSC1

    input  wire                cs_n_i,
    input  wire                rd_n_i,
    input  wire                wr_n_i,
    input  wire [         6:0] a_i,
    input  wire [         7:0] d_i,
    output wire [         7:0] d_o,
    output wire [         1:0] d_oe_o,  // low, high nibble
    input  wire                ei_i,    // low on the master

    output wire                cl_o,
    input  wire                sync_i,
    output wire                sync_o,
    output wire                sync_oe_o,

    output wire                row_start_o,
    output wire [SEGMENTS-1:0] seg_b2_o,
    output wire [SEGMENTS-1:0] seg_b1_o,
    output wire [SEGMENTS-1:0] seg_b0_o,
    output wire [ COMMONS-1:0] com_b2_o,
    output wire [ COMMONS-1:0] com_b1_o,
    output wire [ COMMONS-1:0] com_b0_o
);

  generate
    if (DUTY < 8 || DUTY > 16) begin : g_bad_duty
      sedlcd_error_DUTY_must_be_8_to_16 u_error ();
    end else if (COMMONS != DUTY && COMMONS != (DUTY + 1) / 2) begin : g_bad_commons
      sedlcd_error_COMMONS_must_be_DUTY_or_half_of_it u_error ();
    end
    if (SEGMENTS < 2 || SEGMENTS > 42) begin : g_bad_segments
      sedlcd_error_SEGMENTS_must_be_2_to_42 u_error ();
    end
  endgenerate

  wire driving, polarity;
  wire [6:0] unused_com_index;
  wire [SEGMENTS-1:0] seg_lit;
  wire [COMMONS-1:0] com_selected;

  sedlcd_sed1500_core #(.DUTY(DUTY), .COMMONS(COMMONS), .SEGMENTS(SEGMENTS)) u_part (
      .clk_i         (clk_i),
      .por_n_i       (por_n_i),
      .idle_o        (idle_o),
      .osc_i         (osc_i),
      .cs_n_i        (cs_n_i),
      .rd_n_i        (rd_n_i),
      .wr_n_i        (wr_n_i),
      .a_i           (a_i),
      .d_i           (d_i),
      .d_o           (d_o),
      .d_oe_o        (d_oe_o),
      .ei_i          (ei_i),
      .cl_o          (cl_o),
      .sync_i        (sync_i),
      .sync_o        (sync_o),
      .sync_oe_o     (sync_oe_o),
      .row_start_o   (row_start_o),
      .driving_o     (driving),
      .polarity_o    (polarity),
      .seg_lit_o     (seg_lit),
      .com_index_o   (unused_com_index),
      .com_selected_o(com_selected)
  );

  sedlcd_levels #(.SEG_WIDTH(SEGMENTS), .COM_WIDTH(COMMONS)) u_levels (
      .driving_i     (driving),
      .polarity_i    (polarity),
      .seg_lit_i     (seg_lit),
      .com_selected_i(com_selected),
      .seg_b2_o      (seg_b2_o),
      .seg_b1_o      (seg_b1_o),
      .seg_b0_o      (seg_b0_o),
      .com_b2_o      (com_b2_o),
      .com_b1_o      (com_b1_o),
      .com_b0_o      (com_b0_o)
  );

endmodule

`default_nettype wire
