`include "sedlcd_core.v"
`default_nettype none

// Any part, by name, with the level of every COM and SEG pin. docs/cores.md describes the ports.
// A part ignores the inputs that it lacks, and such outputs are 0.
module sedlcd_chip #(
    parameter [8*24-1:0] PART   = "sed1565",  // a name from sedlcd_parts.vh
    parameter            CLK_HZ = 50000000    // the rate of clk_i
) (
    input  wire         clk_i,
    input  wire         por_n_i,
    output wire         idle_o,
    input  wire         osc_i,

    input  wire         res_i,
    input  wire         sr1_i,
    input  wire         sr2_i,
    input  wire         cs1_n_i,
    input  wire         cs2_i,
    input  wire [  6:0] a_i,     // on a part with duty pins, bits 3-1 are SEL3-SEL1
    input  wire         rd_e_i,
    input  wire         wr_rw_i,
    input  wire [  7:0] d_i,
    output wire [  7:0] d_o,
    output wire [  1:0] d_oe_o,  // low, high nibble
    input  wire         c86_i,
    input  wire         ps_i,
    input  wire         ms_i,
    input  wire         ei_i,
    input  wire         cls_i,

    input  wire         cl_i,
    input  wire         fr_i,
    input  wire         sync_i,
    input  wire         dof_n_i,
    output wire         cl_o,
    output wire         fr_o,
    output wire         sync_o,
    output wire         dof_n_o,
    output wire         cl_oe_o,
    output wire         fr_oe_o,
    output wire         sync_oe_o,
    output wire         dof_n_oe_o,
    output wire         frs_o,

    output wire [  2:0] power_o,
    output wire [  2:0] ratio_o,
    output wire [  5:0] volume_o,
    output wire         bias_o,

    output wire         row_start_o,
    output wire [199:0] seg_b2_o,
    output wire [199:0] seg_b1_o,
    output wire [199:0] seg_b0_o,
    output wire [ 64:0] com_b2_o,  // COMS follows the part's last COM
    output wire [ 64:0] com_b1_o,
    output wire [ 64:0] com_b0_o
);

  `include "sedlcd_parts.vh"

  wire driving, polarity;
  wire [6:0] unused_com_index;
  wire [199:0] seg_lit;
  wire [64:0] com_selected;

  sedlcd_core #(.PART(PART), .CLK_HZ(CLK_HZ)) u_core (
      .clk_i         (clk_i),
      .por_n_i       (por_n_i),
      .idle_o        (idle_o),
      .osc_i         (osc_i),
      .res_i         (res_i),
      .sr1_i         (sr1_i),
      .sr2_i         (sr2_i),
      .cs1_n_i       (cs1_n_i),
      .cs2_i         (cs2_i),
      .a_i           (a_i),
      .rd_e_i        (rd_e_i),
      .wr_rw_i       (wr_rw_i),
      .d_i           (d_i),
      .d_o           (d_o),
      .d_oe_o        (d_oe_o),
      .c86_i         (c86_i),
      .ps_i          (ps_i),
      .ms_i          (ms_i),
      .ei_i          (ei_i),
      .cls_i         (cls_i),
      .sel_i         (a_i[3:1]),
      .cl_i          (cl_i),
      .fr_i          (fr_i),
      .sync_i        (sync_i),
      .dof_n_i       (dof_n_i),
      .cl_o          (cl_o),
      .fr_o          (fr_o),
      .sync_o        (sync_o),
      .dof_n_o       (dof_n_o),
      .cl_oe_o       (cl_oe_o),
      .fr_oe_o       (fr_oe_o),
      .sync_oe_o     (sync_oe_o),
      .dof_n_oe_o    (dof_n_oe_o),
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

  sedlcd_levels #(
      .SEG_WIDTH(200),
      .COM_WIDTH(65),
      .SEG_PINS (sedlcd_segments(PART)),
      .COM_PINS (sedlcd_commons(PART) + sedlcd_has_coms(PART)),
      .POSITIVE (sedlcd_has(PART, SEDLCD_POSITIVE))
  ) u_levels (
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
