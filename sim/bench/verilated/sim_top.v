// One chip with its pins gathered into the words of model/pins.h, so that a single C adapter serves
// every part.
module sim_top #(
    parameter PART = "sed1565"  // any name that sedlcd_chip takes
) (
    input  wire         por_n_i,
    input  wire [ 31:0] pins_i,
    output wire         idle_o,
    output wire         row_start_o,
    output wire [ 32:0] level_o,
    output wire [ 32:0] driven_o,
    output wire [ 12:0] supply_o,
    output wire [199:0] seg_b0_o,
    output wire [199:0] seg_b1_o,
    output wire [199:0] seg_b2_o,
    output wire [ 64:0] com_b0_o,
    output wire [ 64:0] com_b1_o,
    output wire [ 64:0] com_b2_o
);

  // The adapter raises the system clock and it falls by itself, so a clock takes one evaluation.
  reg clk  /* verilator public_flat_rw */;

  always @(posedge clk) clk <= 1'b0;

  wire [7:0] d;
  wire [1:0] d_oe;
  wire cl, fr, sync, dof_n, frs;
  wire cl_oe, fr_oe, sync_oe, dof_n_oe;

  assign level_o  = {frs, dof_n, sync, fr, cl, 20'd0, d};
  assign driven_o = {1'b1, dof_n_oe, sync_oe, fr_oe, cl_oe, 20'd0, {4{d_oe[1]}}, {4{d_oe[0]}}};

  sedlcd_chip #(
      .PART(PART)
  ) u_chip (
      .clk_i      (clk),
      .por_n_i    (por_n_i),
      .idle_o     (idle_o),
      .d_i        (pins_i[7:0]),
      .a_i        (pins_i[14:8]),
      .rd_e_i     (pins_i[15]),
      .wr_rw_i    (pins_i[16]),
      .cs1_n_i    (pins_i[17]),
      .cs2_i      (pins_i[18]),
      .res_i      (pins_i[19]),
      .sr1_i      (pins_i[20]),
      .sr2_i      (pins_i[21]),
      .c86_i      (pins_i[22]),
      .ps_i       (pins_i[23]),
      .ms_i       (pins_i[24]),
      .ei_i       (pins_i[25]),
      .cls_i      (pins_i[26]),
      .osc_i      (pins_i[27]),
      .cl_i       (pins_i[28]),
      .fr_i       (pins_i[29]),
      .sync_i     (pins_i[30]),
      .dof_n_i    (pins_i[31]),
      .d_o        (d),
      .d_oe_o     (d_oe),
      .cl_o       (cl),
      .cl_oe_o    (cl_oe),
      .fr_o       (fr),
      .fr_oe_o    (fr_oe),
      .sync_o     (sync),
      .sync_oe_o  (sync_oe),
      .dof_n_o    (dof_n),
      .dof_n_oe_o (dof_n_oe),
      .frs_o      (frs),
      .row_start_o(row_start_o),
      .power_o    (supply_o[2:0]),
      .ratio_o    (supply_o[5:3]),
      .volume_o   (supply_o[11:6]),
      .bias_o     (supply_o[12]),
      .seg_b0_o   (seg_b0_o),
      .seg_b1_o   (seg_b1_o),
      .seg_b2_o   (seg_b2_o),
      .com_b0_o   (com_b0_o),
      .com_b1_o   (com_b1_o),
      .com_b2_o   (com_b2_o)
  );

endmodule
