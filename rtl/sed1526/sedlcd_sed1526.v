`default_nettype none

// The SED1526 and SED1528, and their B types, at their pins.
module sedlcd_sed1526 #(
    parameter COMMONS = 16,  // 16: the SED1526, with 80 SEG. 32: the SED1528, with 64
    parameter TYPE_B  = 0    // 0: the display clock is 2.9 kHz. 1: it is 5.8 kHz
) (
    input  wire                clk_i,
    input  wire                por_n_i,
    output wire                idle_o,
    input  wire                osc_i,

    input  wire                sr1_i,  // 00 reset, 01 8080, 11 6800, 10 serial
    input  wire                sr2_i,
    input  wire                cs1_n_i,
    input  wire                cs2_i,
    input  wire                a0_i,
    input  wire                rd_e_i,
    input  wire                wr_rw_i,
    input  wire [         7:0] d_i,           // D7 is SI and D6 is SCL
    output wire [         7:0] d_o,
    output wire                d_oe_o,
    input  wire                ms_i,

    input  wire                cl_i,
    input  wire                fr_i,
    output wire                cl_o,
    output wire                fr_o,
    output wire                cl_oe_o,
    output wire                fr_oe_o,

    output wire [         2:0] power_o,
    output wire [         4:0] volume_o,

    output wire                row_start_o,
    output wire [95-COMMONS:0] seg_b2_o,
    output wire [95-COMMONS:0] seg_b1_o,
    output wire [95-COMMONS:0] seg_b0_o,
    output wire [   COMMONS:0] com_b2_o,
    output wire [   COMMONS:0] com_b1_o,
    output wire [   COMMONS:0] com_b0_o
);

  generate
    if (COMMONS != 16 && COMMONS != 32) begin : g_bad_commons
      sedlcd_error_COMMONS_must_be_16_or_32 u_error ();
    end
    if (TYPE_B != 0 && TYPE_B != 1) begin : g_bad_type
      sedlcd_error_TYPE_B_must_be_0_or_1 u_error ();
    end
  endgenerate

  wire driving, polarity;
  wire [6:0] unused_com_index;
  wire [95-COMMONS:0] seg_lit;
  wire [COMMONS:0] com_selected;

  sedlcd_sed1520_core #(
      .SEGMENTS  (96 - COMMONS),
      .COMMONS   (COMMONS),
      .IS_SED1526(1),
      .HAS_CS    (1),
      .TYPE_B    (TYPE_B),
      .FIXED_DUTY(COMMONS == 32)
  ) u_part (
      .clk_i         (clk_i),
      .por_n_i       (por_n_i),
      .idle_o        (idle_o),
      .osc_i         (osc_i),
      .res_i         (1'b0),
      .sr1_i         (sr1_i),
      .sr2_i         (sr2_i),
      .cs1_n_i       (cs1_n_i),
      .cs2_i         (cs2_i),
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
      .power_o       (power_o),
      .volume_o      (volume_o),
      .row_start_o   (row_start_o),
      .driving_o     (driving),
      .polarity_o    (polarity),
      .seg_lit_o     (seg_lit),
      .com_index_o   (unused_com_index),
      .com_selected_o(com_selected)
  );

  sedlcd_levels #(.SEG_WIDTH(96 - COMMONS), .COM_WIDTH(COMMONS + 1)) u_levels (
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
