// sedlcd_chip.v includes this file, so a file list may name either or both.
`ifndef SEDLCD_CORE_V
`define SEDLCD_CORE_V
`default_nettype none

// Any part, by name, with plain outputs: a dot is lit while its SEG is lit and its COM is selected.
// docs/cores.md describes the ports. A part ignores the inputs that it lacks.
module sedlcd_core #(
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
    input  wire [  6:0] a_i,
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
    input  wire [  2:0] sel_i,   // the duty pins, as for sedlcd_duty_of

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

    output wire         row_start_o,     // the first clock with a new row on the outputs below
    output wire         driving_o,       // low while every pin is parked at one rail
    output wire         polarity_o,
    output wire [199:0] seg_lit_o,       // none unless driving_o
    output wire [  6:0] com_index_o,     // the COM that the scan has reached, which may not exist
    output wire [ 64:0] com_selected_o   // none unless driving_o; COMS follows the last COM in use
);

  `include "sedlcd_parts.vh"

  function integer has(input [63:0] option);
    has = sedlcd_has(PART, option);
  endfunction

  localparam FAMILY = sedlcd_family(PART);
  localparam SEGMENTS = sedlcd_segments(PART);
  localparam COMMONS = sedlcd_commons(PART);
  localparam COM_PINS = COMMONS + sedlcd_has_coms(PART);

  wire [SEGMENTS-1:0] seg_lit;

  assign seg_lit_o = {{200 - SEGMENTS{1'b0}}, seg_lit};

  // No family has every pin.
  wire unused_pins = ^{res_i, sr1_i, sr2_i, cs2_i, a_i, c86_i, ps_i, ms_i, ei_i, cls_i, sel_i,
                       cl_i, fr_i, sync_i, dof_n_i};

  generate
    if (FAMILY == 1500) begin : g_sed1500
      wire [COMMONS-1:0] com_selected;

      sedlcd_sed1500_core #(
          .DUTY    (sedlcd_duty(PART)),
          .COMMONS (COMMONS),
          .SEGMENTS(SEGMENTS)
      ) u_part (
          .clk_i         (clk_i),
          .por_n_i       (por_n_i),
          .idle_o        (idle_o),
          .osc_i         (osc_i),
          .cs_n_i        (cs1_n_i),
          .rd_n_i        (rd_e_i),
          .wr_n_i        (wr_rw_i),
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
          .driving_o     (driving_o),
          .polarity_o    (polarity_o),
          .seg_lit_o     (seg_lit),
          .com_index_o   (com_index_o),
          .com_selected_o(com_selected)
      );

      assign com_selected_o = {{65 - COM_PINS{1'b0}}, com_selected};
      assign cl_oe_o = 1'b1;
      assign {fr_o, fr_oe_o, dof_n_o, dof_n_oe_o, frs_o} = 5'd0;
      assign {power_o, ratio_o, volume_o, bias_o} = 13'd0;
    end

    if (FAMILY == 1520 || FAMILY == 1526) begin : g_sed1520
      // The core always has COM outputs and COMS, of which the part may bring out fewer.
      localparam INNER_COMMONS = COMMONS == 0 ? 16 : COMMONS;

      wire d_oe;
      wire [INNER_COMMONS:0] com_selected;

      sedlcd_sed1520_core #(
          .SEGMENTS     (SEGMENTS),
          .COMMONS      (INNER_COMMONS),
          .CLK_HZ       (CLK_HZ),
          .IS_SED1526   (FAMILY == 1526),
          .HAS_CS       (has(SEDLCD_NO_CS) == 0),
          .TYPE_AA      (has(SEDLCD_TYPE_AA)),
          .TYPE_B       (has(SEDLCD_TYPE_B)),
          .SLAVE_ONLY   (has(SEDLCD_SLAVE_ONLY)),
          .FIXED_DUTY   (has(SEDLCD_FIXED_DUTY)),
          .COLUMN_WRAP  (has(SEDLCD_COLUMN_WRAP)),
          .HOME_PAGE_3  (has(SEDLCD_HOME_PAGE_3)),
          .ADC_STATUS_0 (has(SEDLCD_ADC_STATUS_0)),
          .RESET_PARKS  (has(SEDLCD_RESET_PARKS)),
          .OFF_HOLDS_COM(has(SEDLCD_OFF_HOLDS_COM))
      ) u_part (
          .clk_i         (clk_i),
          .por_n_i       (por_n_i),
          .idle_o        (idle_o),
          .osc_i         (osc_i),
          .res_i         (res_i),
          .sr1_i         (sr1_i),
          .sr2_i         (sr2_i),
          .cs1_n_i       (cs1_n_i),
          .cs2_i         (cs2_i),
          .a0_i          (a_i[0]),
          .rd_e_i        (rd_e_i),
          .wr_rw_i       (wr_rw_i),
          .d_i           (d_i),
          .d_o           (d_o),
          .d_oe_o        (d_oe),
          .ms_i          (ms_i),
          .cl_i          (cl_i),
          .fr_i          (fr_i),
          .cl_o          (cl_o),
          .fr_o          (fr_o),
          .cl_oe_o       (cl_oe_o),
          .fr_oe_o       (fr_oe_o),
          .power_o       (power_o),
          .volume_o      (volume_o[4:0]),
          .row_start_o   (row_start_o),
          .driving_o     (driving_o),
          .polarity_o    (polarity_o),
          .seg_lit_o     (seg_lit),
          .com_index_o   (com_index_o),
          .com_selected_o(com_selected)
      );

      assign com_selected_o = {{64 - INNER_COMMONS{1'b0}}, com_selected} & ~(~65'd0 << COM_PINS);
      assign d_oe_o = {2{d_oe}};
      assign {sync_o, sync_oe_o, dof_n_o, dof_n_oe_o, frs_o} = 5'd0;
      assign {ratio_o, volume_o[5], bias_o} = 5'd0;
    end

    if (FAMILY == 1565 || FAMILY == 1575) begin : g_sed1565
      localparam DUTY_PINS = has(SEDLCD_DUTY_PINS) != 0;
      localparam LONE_MASTER = has(SEDLCD_LONE_MASTER) != 0;
      localparam SERIAL_ONLY = has(SEDLCD_SERIAL_ONLY) != 0;
      localparam SYNC = has(SEDLCD_SYNC) != 0;
      localparam NO_CS2 = has(SEDLCD_NO_CS2) != 0;
      localparam NO_FR = has(SEDLCD_NO_FR) != 0;
      localparam [7:0] DIVIDES_BY_8 = sedlcd_divides_by_8(PART);
      localparam [2:0] SEL_PINS = {sedlcd_has_sel(PART, 4) != 0, {2{DUTY_PINS}}};

      wire [2:0] sel = sel_i & SEL_PINS;
      wire [15:0] commons = DUTY_PINS ? sedlcd_by_duty(sel, 64, 48, 32, 54, 52) : COMMONS[15:0];
      wire unused_high_bits = ^commons[15:7];
      wire master = ms_i || LONE_MASTER;
      wire d_oe, cl_oe;
      wire [COMMONS:0] com_selected;

      sedlcd_sed1565_core #(
          .SEGMENTS      (SEGMENTS),
          .COMMONS       (COMMONS),
          .CL_CLOCKS     (sedlcd_cl_clocks(PART)),
          .IS_SED1575    (FAMILY == 1575),
          .INDICATOR     (has(SEDLCD_INDICATOR)),
          .AD_OPERAND    (has(SEDLCD_AD_OPERAND)),
          .F8_OPERAND    (has(SEDLCD_F8_OPERAND)),
          .WRAP_COMMAND  (has(SEDLCD_WRAP_COMMAND)),
          .COLUMN_WRAP   (has(SEDLCD_COLUMN_WRAP)),
          .COLUMN_IN_RMW (has(SEDLCD_COLUMN_IN_RMW)),
          .RATIO_4       (has(SEDLCD_RATIO_4)),
          .ADC_STATUS_0  (has(SEDLCD_ADC_STATUS_0)),
          .NO_BUSY_STATUS(has(SEDLCD_NO_BUSY_STATUS)),
          .RESET_PARKS   (has(SEDLCD_RESET_PARKS)),
          .OFF_PARKS     (has(SEDLCD_OFF_PARKS)),
          .OFF_SLEEPS    (has(SEDLCD_OFF_SLEEPS))
      ) u_part (
          .clk_i         (clk_i),
          .por_n_i       (por_n_i),
          .idle_o        (idle_o),
          .osc_i         (osc_i),
          .res_n_i       (res_i),
          .cs1_n_i       (cs1_n_i),
          .cs2_i         (cs2_i || NO_CS2),
          .a0_i          (a_i[0]),
          .rd_e_i        (rd_e_i),
          .wr_rw_i       (wr_rw_i),
          .d_i           (d_i),
          .d_o           (d_o),
          .d_oe_o        (d_oe),
          .c86_i         (c86_i),
          .ps_i          (ps_i && !SERIAL_ONLY),
          .ms_i          (master),
          .cls_i         (cls_i || LONE_MASTER),
          .commons_i     (commons[6:0]),
          .divide_by_8_i (DIVIDES_BY_8[sel]),
          .cl_i          (cl_i),
          .fr_i          (fr_i),
          .sync_i        (sync_i),
          .dof_n_i       (dof_n_i),
          .cl_o          (cl_o),
          .fr_o          (fr_o),
          .sync_o        (sync_o),
          .dof_n_o       (dof_n_o),
          .cl_oe_o       (cl_oe),
          .frs_o         (frs_o),
          .power_o       (power_o),
          .ratio_o       (ratio_o),
          .volume_o      (volume_o),
          .bias_o        (bias_o),
          .row_start_o   (row_start_o),
          .driving_o     (driving_o),
          .polarity_o    (polarity_o),
          .seg_lit_o     (seg_lit),
          .com_index_o   (com_index_o),
          .com_selected_o(com_selected)
      );

      assign com_selected_o = {{65 - COM_PINS{1'b0}}, com_selected};
      assign d_oe_o = {2{d_oe && !SERIAL_ONLY}};
      assign cl_oe_o = cl_oe && !LONE_MASTER;
      assign {fr_oe_o, dof_n_oe_o} = {2{master && !NO_FR}};
      assign sync_oe_o = master && SYNC;
    end

    // Verilog-2005 has no $error, but every tool stops at a missing module and gives its name.
    if (FAMILY == 0) begin : g_bad_part
      sedlcd_error_PART_is_not_a_name_in_sedlcd_parts_vh u_error ();
    end
  endgenerate

endmodule

`default_nettype wire
`endif
