`default_nettype none

// The SED1575 and SED1577, at their pins.
module sedlcd_sed1575 #(
    parameter SEGMENTS   = 168,  // SEG outputs: a multiple of 4, from 8 to 200
    parameter COMMONS    = 64,   // COM outputs; COMS follows them
    parameter OSC_CLOCKS = 4     // oscillator clocks a row: 4 or 8
) (
    input  wire                clk_i,
    input  wire                por_n_i,
    output wire                idle_o,
    input  wire                osc_i,

    input  wire                res_n_i,
    input  wire                cs1_n_i,
    input  wire                cs2_i,
    input  wire                a0_i,
    input  wire                rd_e_i,
    input  wire                wr_rw_i,
    input  wire [         7:0] d_i,  // D7 is SI and D6 is SCL
    output wire [         7:0] d_o,
    output wire                d_oe_o,
    input  wire                c86_i,
    input  wire                ps_i,
    input  wire                ms_i,
    input  wire                cls_i,

    input  wire                cl_i,
    input  wire                fr_i,
    input  wire                sync_i,
    input  wire                dof_n_i,
    output wire                cl_o,
    output wire                fr_o,
    output wire                sync_o,
    output wire                dof_n_o,
    output wire                cl_oe_o,
    output wire                fr_oe_o,
    output wire                sync_oe_o,
    output wire                dof_n_oe_o,
    output wire                frs_o,

    output wire [         2:0] power_o,
    output wire [         2:0] ratio_o,
    output wire [         5:0] volume_o,
    output wire                bias_o,

    output wire                row_start_o,
    output wire [SEGMENTS-1:0] seg_b2_o,
    output wire [SEGMENTS-1:0] seg_b1_o,
    output wire [SEGMENTS-1:0] seg_b0_o,
    output wire [   COMMONS:0] com_b2_o,
    output wire [   COMMONS:0] com_b1_o,
    output wire [   COMMONS:0] com_b0_o
);

  generate
    if (SEGMENTS < 8 || SEGMENTS > 200 || SEGMENTS % 4 != 0) begin : g_bad_segments
      sedlcd_error_SEGMENTS_must_be_a_multiple_of_4_from_8_to_200 u_error ();
    end
    if (COMMONS < 8 || COMMONS > 64) begin : g_bad_commons
      sedlcd_error_COMMONS_must_be_8_to_64 u_error ();
    end
    if (OSC_CLOCKS != 4 && OSC_CLOCKS != 8) begin : g_bad_osc_clocks
      sedlcd_error_OSC_CLOCKS_must_be_4_or_8 u_error ();
    end
  endgenerate

  wire driving, polarity;
  wire [6:0] unused_com_index;
  wire [SEGMENTS-1:0] seg_lit;
  wire [COMMONS:0] com_selected;

  sedlcd_sed1565_core #(
      .SEGMENTS   (SEGMENTS),
      .COMMONS    (COMMONS),
      .CL_CLOCKS  (1),
      .IS_SED1575 (1),
      .RESET_PARKS(1),
      .OFF_PARKS  (1)
  ) u_part (
      .clk_i         (clk_i),
      .por_n_i       (por_n_i),
      .idle_o        (idle_o),
      .osc_i         (osc_i),
      .res_n_i       (res_n_i),
      .cs1_n_i       (cs1_n_i),
      .cs2_i         (cs2_i),
      .a0_i          (a0_i),
      .rd_e_i        (rd_e_i),
      .wr_rw_i       (wr_rw_i),
      .d_i           (d_i),
      .d_o           (d_o),
      .d_oe_o        (d_oe_o),
      .c86_i         (c86_i),
      .ps_i          (ps_i),
      .ms_i          (ms_i),
      .cls_i         (cls_i),
      .commons_i     (COMMONS[6:0]),
      .divide_by_8_i (OSC_CLOCKS == 8),
      .cl_i          (cl_i),
      .fr_i          (fr_i),
      .sync_i        (sync_i),
      .dof_n_i       (dof_n_i),
      .cl_o          (cl_o),
      .fr_o          (fr_o),
      .sync_o        (sync_o),
      .dof_n_o       (dof_n_o),
      .cl_oe_o       (cl_oe_o),
      .frs_o         (frs_o),
      .power_o       (power_o),
      .ratio_o       (ratio_o),
      .volume_o      (volume_o),
      .bias_o        (bias_o),
      .row_start_o   (row_start_o),
      .driving_o     (driving),
      .polarity_o    (polarity),
      .seg_lit_o     (seg_lit),
      .com_index_o   (unused_com_index),
      .com_selected_o(com_selected)
  );

  sedlcd_levels #(.SEG_WIDTH(SEGMENTS), .COM_WIDTH(COMMONS + 1)) u_levels (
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

  assign fr_oe_o    = ms_i;
  assign sync_oe_o  = ms_i;
  assign dof_n_oe_o = ms_i;

endmodule

`default_nettype wire
