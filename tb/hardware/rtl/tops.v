// A second top module for the four-state bench. It gives a family's top the same inputs as that
// bench's sedlcd_chip, and reports each time that an output differs.
module tops;

  parameter [8*24-1:0] PART = "sed1565";

  `include "sedlcd_parts.vh"
  `define CHIP four_state.u_chip

  localparam FAMILY = sedlcd_family(PART);
  localparam SEGMENTS = sedlcd_segments(PART);
  localparam COMMONS = sedlcd_commons(PART);
  localparam COM_PORTS = FAMILY == 1520 ? 16 : COMMONS + sedlcd_has_coms(PART);

  // Outputs that the top lacks are 0, as on sedlcd_chip.
  tri0 idle, row_start, cl, cl_oe, fr, fr_oe, sync, sync_oe, dof_n, dof_n_oe, frs, bias;
  tri0 [1:0] d_oe;
  tri0 [2:0] power, ratio;
  tri0 [5:0] volume;
  wire [7:0] d;
  wire [SEGMENTS-1:0] seg_b2, seg_b1, seg_b0;
  wire [COM_PORTS-1:0] com_b2, com_b1, com_b0;

  generate
    if (FAMILY == 1500) begin : g_sed1500
      sedlcd_sed1500 #(
          .DUTY(sedlcd_duty(PART)), .COMMONS(COMMONS), .SEGMENTS(SEGMENTS)
      ) u_top (
          .clk_i(`CHIP.clk_i), .por_n_i(`CHIP.por_n_i), .osc_i(`CHIP.osc_i), .d_i(`CHIP.d_i),
          .cs_n_i(`CHIP.cs1_n_i), .rd_n_i(`CHIP.rd_e_i), .wr_n_i(`CHIP.wr_rw_i), .a_i(`CHIP.a_i),
          .ei_i(`CHIP.ei_i), .sync_i(`CHIP.sync_i), .idle_o(idle), .row_start_o(row_start),
          .seg_b2_o(seg_b2), .seg_b1_o(seg_b1), .seg_b0_o(seg_b0), .com_b2_o(com_b2),
          .com_b1_o(com_b1), .com_b0_o(com_b0), .d_o(d), .d_oe_o(d_oe), .cl_o(cl), .sync_o(sync),
          .sync_oe_o(sync_oe)
      );
      assign cl_oe = 1'b1;
    end
    if (FAMILY == 1520) begin : g_sed1520
      sedlcd_sed1520 #(
          .SEGMENTS(SEGMENTS), .TYPE_AA(sedlcd_has(PART, SEDLCD_TYPE_AA))
      ) u_top (
          .clk_i(`CHIP.clk_i), .por_n_i(`CHIP.por_n_i), .osc_i(`CHIP.osc_i), .d_i(`CHIP.d_i),
          .a0_i(`CHIP.a_i[0]), .rd_e_i(`CHIP.rd_e_i), .wr_rw_i(`CHIP.wr_rw_i), .ms_i(`CHIP.ms_i),
          .cl_i(`CHIP.cl_i), .fr_i(`CHIP.fr_i), .res_i(`CHIP.res_i), .cs_n_i(`CHIP.cs1_n_i),
          .idle_o(idle), .row_start_o(row_start), .seg_b2_o(seg_b2), .seg_b1_o(seg_b1),
          .seg_b0_o(seg_b0), .com_b2_o(com_b2), .com_b1_o(com_b1), .com_b0_o(com_b0), .d_o(d),
          .d_oe_o(d_oe[0]), .cl_o(cl), .cl_oe_o(cl_oe), .fr_o(fr), .fr_oe_o(fr_oe)
      );
      assign d_oe[1] = d_oe[0];
    end
    if (FAMILY == 1526) begin : g_sed1526
      sedlcd_sed1526 #(
          .COMMONS(COMMONS), .TYPE_B(sedlcd_has(PART, SEDLCD_TYPE_B))
      ) u_top (
          .clk_i(`CHIP.clk_i), .por_n_i(`CHIP.por_n_i), .osc_i(`CHIP.osc_i), .d_i(`CHIP.d_i),
          .a0_i(`CHIP.a_i[0]), .rd_e_i(`CHIP.rd_e_i), .wr_rw_i(`CHIP.wr_rw_i), .ms_i(`CHIP.ms_i),
          .cl_i(`CHIP.cl_i), .fr_i(`CHIP.fr_i), .sr1_i(`CHIP.sr1_i), .sr2_i(`CHIP.sr2_i),
          .cs1_n_i(`CHIP.cs1_n_i), .cs2_i(`CHIP.cs2_i), .idle_o(idle), .row_start_o(row_start),
          .seg_b2_o(seg_b2), .seg_b1_o(seg_b1), .seg_b0_o(seg_b0), .com_b2_o(com_b2),
          .com_b1_o(com_b1), .com_b0_o(com_b0), .d_o(d), .d_oe_o(d_oe[0]), .cl_o(cl),
          .cl_oe_o(cl_oe), .fr_o(fr), .fr_oe_o(fr_oe), .power_o(power), .volume_o(volume[4:0])
      );
      assign d_oe[1] = d_oe[0];
    end
    if (FAMILY == 1565) begin : g_sed1565
      sedlcd_sed1565 #(
          .COMMONS(COMMONS), .OSC_CLOCKS(sedlcd_osc_clocks(PART)), .CL_CLOCKS(sedlcd_cl_clocks(PART))
      ) u_top (
          .clk_i(`CHIP.clk_i), .por_n_i(`CHIP.por_n_i), .osc_i(`CHIP.osc_i), .d_i(`CHIP.d_i),
          .a0_i(`CHIP.a_i[0]), .rd_e_i(`CHIP.rd_e_i), .wr_rw_i(`CHIP.wr_rw_i), .ms_i(`CHIP.ms_i),
          .cl_i(`CHIP.cl_i), .fr_i(`CHIP.fr_i), .res_n_i(`CHIP.res_i), .cs1_n_i(`CHIP.cs1_n_i),
          .cs2_i(`CHIP.cs2_i), .c86_i(`CHIP.c86_i), .ps_i(`CHIP.ps_i), .cls_i(`CHIP.cls_i),
          .dof_n_i(`CHIP.dof_n_i), .idle_o(idle), .row_start_o(row_start), .seg_b2_o(seg_b2),
          .seg_b1_o(seg_b1), .seg_b0_o(seg_b0), .com_b2_o(com_b2), .com_b1_o(com_b1),
          .com_b0_o(com_b0), .d_o(d), .d_oe_o(d_oe[0]), .cl_o(cl), .cl_oe_o(cl_oe), .fr_o(fr),
          .fr_oe_o(fr_oe), .dof_n_o(dof_n), .dof_n_oe_o(dof_n_oe), .frs_o(frs), .power_o(power),
          .ratio_o(ratio), .volume_o(volume), .bias_o(bias)
      );
      assign d_oe[1] = d_oe[0];
    end
    if (FAMILY == 1575) begin : g_sed1575
      sedlcd_sed1575 #(
          .SEGMENTS(SEGMENTS), .COMMONS(COMMONS), .OSC_CLOCKS(sedlcd_osc_clocks(PART))
      ) u_top (
          .clk_i(`CHIP.clk_i), .por_n_i(`CHIP.por_n_i), .osc_i(`CHIP.osc_i), .d_i(`CHIP.d_i),
          .a0_i(`CHIP.a_i[0]), .rd_e_i(`CHIP.rd_e_i), .wr_rw_i(`CHIP.wr_rw_i), .ms_i(`CHIP.ms_i),
          .cl_i(`CHIP.cl_i), .fr_i(`CHIP.fr_i), .res_n_i(`CHIP.res_i), .cs1_n_i(`CHIP.cs1_n_i),
          .cs2_i(`CHIP.cs2_i), .c86_i(`CHIP.c86_i), .ps_i(`CHIP.ps_i), .cls_i(`CHIP.cls_i),
          .dof_n_i(`CHIP.dof_n_i), .sync_i(`CHIP.sync_i), .idle_o(idle), .row_start_o(row_start),
          .seg_b2_o(seg_b2), .seg_b1_o(seg_b1), .seg_b0_o(seg_b0), .com_b2_o(com_b2),
          .com_b1_o(com_b1), .com_b0_o(com_b0), .d_o(d), .d_oe_o(d_oe[0]), .cl_o(cl),
          .cl_oe_o(cl_oe), .fr_o(fr), .fr_oe_o(fr_oe), .dof_n_o(dof_n), .dof_n_oe_o(dof_n_oe),
          .frs_o(frs), .power_o(power), .ratio_o(ratio), .volume_o(volume), .bias_o(bias),
          .sync_o(sync), .sync_oe_o(sync_oe)
      );
      assign d_oe[1] = d_oe[0];
    end
  endgenerate

  wire same = {idle, row_start, d, d_oe} === four_state.outputs[828:817] &&
              {frs, dof_n_oe, sync_oe, fr_oe, cl_oe, dof_n, sync, fr, cl} === four_state.timing &&
              {bias, volume, ratio, power} === four_state.supply &&
              seg_b2 === `CHIP.seg_b2_o && com_b2 === `CHIP.com_b2_o &&
              seg_b1 === `CHIP.seg_b1_o && com_b1 === `CHIP.com_b1_o &&
              seg_b0 === `CHIP.seg_b0_o && com_b0 === `CHIP.com_b0_o;

  always @(negedge four_state.clk) begin
    if (four_state.por_n && !same) $display("The top differs at %0t", $time);
  end

endmodule
