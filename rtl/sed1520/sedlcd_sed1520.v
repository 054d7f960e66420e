`default_nettype none

// The SED1520 and SED1521, types 0A and AA, at their pins.
module sedlcd_sed1520 #(
    parameter SEGMENTS = 61,       // 61: the SED1520. 80: the SED1521, which has no COM and no M/S
    parameter TYPE_AA  = 0,        // 0: type 0A, at 18 kHz. 1: type AA, on an external 2 kHz
    parameter CLK_HZ   = 50000000  // the rate of clk_i, which times the reset's 1 us
) (
    input  wire                clk_i,
    input  wire                por_n_i,
    output wire                idle_o,
    input  wire                osc_i,

    input  wire                res_i,   // either edge resets; high selects 6800, low 8080
    input  wire                cs_n_i,  // ignored on the SED1520 0A, whose pad is OSC1
    input  wire                a0_i,
    input  wire                rd_e_i,
    input  wire                wr_rw_i,
    input  wire [         7:0] d_i,
    output wire [         7:0] d_o,
    output wire                d_oe_o,
    input  wire                ms_i,

    input  wire                cl_i,
    input  wire                fr_i,
    output wire                cl_o,
    output wire                fr_o,
    output wire                cl_oe_o,
    output wire                fr_oe_o,

    output wire                row_start_o,
    output wire [SEGMENTS-1:0] seg_b2_o,
    output wire [SEGMENTS-1:0] seg_b1_o,
    output wire [SEGMENTS-1:0] seg_b0_o,
    output wire [        15:0] com_b2_o,  // 0 on the SED1521
    output wire [        15:0] com_b1_o,
    output wire [        15:0] com_b0_o
);

  generate
    if (SEGMENTS != 61 && SEGMENTS != 80) begin : g_bad_segments
      sedlcd_error_SEGMENTS_must_be_61_or_80 u_error ();
    end
    if (TYPE_AA != 0 && TYPE_AA != 1) begin : g_bad_type
      sedlcd_error_TYPE_AA_must_be_0_or_1 u_error ();
    end
  endgenerate

  localparam IS_SED1521 = SEGMENTS == 80;

  wire unused_coms;
  wire [2:0] unused_power;
  wire [4:0] unused_volume;
  wire driving, polarity;
  wire [6:0] unused_com_index;
  wire [SEGMENTS-1:0] seg_lit;
  wire [15:0] com_selected;

  sedlcd_sed1520_core #(
      .SEGMENTS  (SEGMENTS),
      .CLK_HZ    (CLK_HZ),
      .TYPE_AA   (TYPE_AA),
      .SLAVE_ONLY(IS_SED1521),
      .HAS_CS    (IS_SED1521 || TYPE_AA != 0)
  ) u_part (
      .clk_i         (clk_i),
      .por_n_i       (por_n_i),
      .idle_o        (idle_o),
      .osc_i         (osc_i),
      .res_i         (res_i),
      .sr1_i         (1'b0),
      .sr2_i         (1'b0),
      .cs1_n_i       (cs_n_i),
      .cs2_i         (1'b1),
      .a0_i          (a0_i),
      .rd_e_i        (rd_e_i),
      .wr_rw_i       (wr_rw_i),
      .d_i           (d_i),
      .d_o           (d_o),
      .d_oe_o        (d_oe_o),
      .ms_i          (ms_i),
      .cl_i          (cl_i),
      .fr_i          (fr_i),
      .cl_o          (cl_o),
      .fr_o          (fr_o),
      .cl_oe_o       (cl_oe_o),
      .fr_oe_o       (fr_oe_o),
      .power_o       (unused_power),
      .volume_o      (unused_volume),
      .row_start_o   (row_start_o),
      .driving_o     (driving),
      .polarity_o    (polarity),
      .seg_lit_o     (seg_lit),
      .com_index_o   (unused_com_index),
      .com_selected_o({unused_coms, com_selected})
  );

  sedlcd_levels #(.SEG_WIDTH(SEGMENTS), .COM_WIDTH(16), .COM_PINS(IS_SED1521 ? 0 : 16)) u_levels (
      .driving_i     (driving),
      .polarity_i    (polarity),
      .seg_lit_i     (seg_lit),
      .com_selected_i(IS_SED1521 ? 16'd0 : com_selected),
      .seg_b2_o      (seg_b2_o),
      .seg_b1_o      (seg_b1_o),
      .seg_b0_o      (seg_b0_o),
      .com_b2_o      (com_b2_o),
      .com_b1_o      (com_b1_o),
      .com_b0_o      (com_b0_o)
  );

endmodule

`default_nettype wire
