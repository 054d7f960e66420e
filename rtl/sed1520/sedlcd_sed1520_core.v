`default_nettype none

// The SED1520 and SED1526 families, and the SBN1661. The ports are as on sedlcd_core.
module sedlcd_sed1520_core #(
    parameter SEGMENTS      = 61,        // SEG outputs
    parameter COMMONS       = 16,        // COM outputs; COMS follows them
    parameter CLK_HZ        = 50000000,  // the rate of clk_i
    parameter IS_SED1526    = 0,         // SR1 and SR2 in place of RES, COMS, and more commands
    parameter HAS_CS        = 0,         // a SED1520 0A has OSC1 on that pad

    // These are the options of sedlcd_parts.vh
    parameter TYPE_AA       = 0,
    parameter TYPE_B        = 0,
    parameter SLAVE_ONLY    = 0,
    parameter FIXED_DUTY    = 0,
    parameter COLUMN_WRAP   = 0,
    parameter HOME_PAGE_3   = 0,
    parameter ADC_STATUS_0  = 0,
    parameter RESET_PARKS   = 0,
    parameter OFF_HOLDS_COM = 0
) (
    input  wire                clk_i,
    input  wire                por_n_i,
    output wire                idle_o,
    input  wire                osc_i,

    input  wire                res_i,
    input  wire                sr1_i,
    input  wire                sr2_i,
    input  wire                cs1_n_i,
    input  wire                cs2_i,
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

    output wire [         2:0] power_o,
    output wire [         4:0] volume_o,

    output wire                row_start_o,
    output wire                driving_o,
    output wire                polarity_o,
    output wire [SEGMENTS-1:0] seg_lit_o,
    output wire [         6:0] com_index_o,
    output wire [   COMMONS:0] com_selected_o
);

  generate
    if (IS_SED1526 == 0 && CLK_HZ < 10000000) begin : g_bad_clock
      sedlcd_error_CLK_HZ_must_be_at_least_10_MHz u_error ();
    end
  endgenerate

  localparam SED1526 = IS_SED1526 != 0;
  localparam HAS_OSCILLATOR = SLAVE_ONLY == 0 && TYPE_AA == 0;

  // On the SED1520 the level of RES selects the bus, and either edge resets for 1 us (2.3.12). Its
  // /CS is timed like an address (5.3.1), where the SED1526's is part of the strobe.
  wire host_idle, reset, command, home, column_set, adc, ram_exists, ram_write, ram_read;
  wire unused_operand, unused_wrapped, unused_modifying;
  wire [2:0] page;
  wire [7:0] host_byte, ram_column, ram_data;

  sedlcd_host #(
      .PAGES        (SED1526 ? 5 : 4),
      .BUSY_CLOCKS  (SED1526 ? 0 : CLK_HZ / 1000000),
      .COLUMNS      (80),
      .COLUMN_STOP  (COLUMN_WRAP != 0 ? 79 : 80),
      .HOME_CLEARS  (HOME_PAGE_3 == 0),
      .HOME_ENDS_RMW(0),
      .STATUS_ADC   (ADC_STATUS_0 == 0),
      .STATUS_AWAKE (IS_SED1526)
  ) u_host (
      .clk_i         (clk_i),
      .por_n_i       (por_n_i),
      .idle_o        (host_idle),
      .bus_i         (SED1526 ? {sr1_i, sr2_i} : {res_i, 1'b1}),
      .reset_i       (!sr1_i && !sr2_i),
      .selected_i    (!SED1526 || (!cs1_n_i && cs2_i)),
      .addressed_i   (SED1526 || HAS_CS == 0 || !cs1_n_i),
      .a0_i          (a0_i),
      .rd_e_i        (rd_e_i),
      .wr_rw_i       (wr_rw_i),
      .d_i           (d_i),
      .d_o           (d_o),
      .d_oe_o        (d_oe_o),
      .reset_o       (reset),
      .command_o     (command),
      .home_o        (home),
      .operand_o     (unused_operand),
      .byte_o        (host_byte),
      .column_set_i  ({2{column_set}}),
      .column_value_i({1'b0, host_byte[6:0]}),
      .adc_i         (adc),
      .wrap_i        (COLUMN_WRAP != 0),
      .wrapped_o     (unused_wrapped),
      .modifying_o   (unused_modifying),
      .page_i        ({1'b0, page}),
      .ram_column_o  (ram_column),
      .ram_exists_o  (ram_exists),
      .ram_write_o   (ram_write),
      .ram_read_o    (ram_read),
      .ram_data_i    (ram_data)
  );

  wire on, static_drive, long_duty;
  wire [4:0] start_line;

  sedlcd_sed1520_decoder #(.HAS_COMS(IS_SED1526), .HOME_PAGE_3(HOME_PAGE_3)) u_decoder (
      .clk_i       (clk_i),
      .reset_i     (reset),
      .command_i   (command),
      .home_i      (home),
      .code_i      (host_byte),
      .column_set_o(column_set),
      .page_o      (page),
      .start_line_o(start_line),
      .adc_o       (adc),
      .on_o        (on),
      .static_o    (static_drive),
      .long_duty_o (long_duty)
  );

  // Power save is static drive with the display off (4.14).
  wire save = !on && static_drive;
  wire align, tick, coms, cl_stopped, settling;
  wire [3:0] last_clock;
  wire [4:0] last_row;

  generate
    if (SED1526) begin : g_sed1526
      sedlcd_sed1526_decoder #(.SETTLING_CLOCKS(TYPE_B != 0 ? 1152 : 576)) u_sed1526 (
          .clk_i       (clk_i),
          .reset_i     (reset),
          .command_i   (command),
          .code_i      (host_byte),
          .save_i      (save),
          .tick_i      (tick),
          .coms_o      (coms),
          .cl_stopped_o(cl_stopped),
          .settling_o  (settling),
          .power_o     (power_o),
          .volume_o    (volume_o)
      );

      // Without COMS, a frame is 32 clocks at every duty.
      assign last_clock = FIXED_DUTY != 0 ? 4'd0 : long_duty ? 4'd1 : 4'd3;
      assign last_row   = FIXED_DUTY != 0 ? 5'd31 : long_duty ? 5'd15 : 5'd7;
    end else begin : g_sed1520
      // Type 0A takes 256 clocks a frame at either duty (inferred from a graph).
      assign last_clock = TYPE_AA != 0 ? 4'd0 : long_duty ? 4'd7 : 4'd15;
      assign {coms, cl_stopped, settling, power_o, volume_o} = 11'd0;

      if (SLAVE_ONLY != 0) begin : g_measured
        sedlcd_frame_meter u_frame_meter (
            .clk_i      (clk_i),
            .reset_i    (reset),
            .row_start_i(row_start_o),
            .align_i    (align),
            .last_row_o (last_row)
        );
      end else begin : g_commanded
        assign last_row = long_duty ? 5'd31 : 5'd15;
      end
    end
  endgenerate

  // A SED1526's CL runs on through a reset, so only power-on clears it.
  wire master = ms_i && SLAVE_ONLY == 0;
  wire oscillating = master && HAS_OSCILLATOR;
  wire cl_reset = reset && !(SED1526 && por_n_i);
  wire display_idle, fall, fr, unused_polarity, unused_new_frame, unused_start, unused_frame;
  wire [3:0] unused_divider;

  sedlcd_display #(
      .COLUMNS      (80),
      .PAGE_BITS    (2),
      .WORDS        (40),
      .DIVIDER_BITS (4),
      .SEGMENTS     (SEGMENTS),
      .COMMONS      (COMMONS),
      .RESET_PARKS  (RESET_PARKS),
      .OFF_HOLDS_COM(OFF_HOLDS_COM)
  ) u_display (
      .clk_i         (clk_i),
      .reset_i       (reset),
      .idle_o        (display_idle),
      .page_i        ({1'b0, page}),
      .column_i      (ram_column),
      .exists_i      (ram_exists),
      .write_i       ({2{ram_write}}),
      .data_i        (host_byte),
      .read_i        (ram_read),
      .data_o        (ram_data),
      .master_i      (master),
      .external_i    (!oscillating),
      .clock_i       (oscillating ? osc_i : cl_i),
      .frame_pin_i   (fr_i),
      .polarity_pin_i(fr_i),
      .dof_n_i       (1'b1),
      .frame_pin_o   (fr),
      .polarity_pin_o(unused_polarity),
      .disarm_i      (cl_reset),
      .stopped_i     (save),
      .last_clock_i  (last_clock),
      .last_row_i    ({1'b0, last_row}),
      .coms_i        (coms),
      .coms_index_i  (COMMONS[6:0]),
      .start_line_i  ({1'b0, start_line}),
      .reversal_i    (4'd0),
      .mirror_i      (!master),
      .on_i          (on),
      .inverse_i     (1'b0),
      .all_lit_i     (static_drive),
      .static_i      (static_drive),
      .park_i        (settling),
      .save_i        (save),
      .fall_o        (fall),
      .align_o       (align),
      .new_frame_o   (unused_new_frame),
      .tick_o        (tick),
      .start_o       (unused_start),
      .divider_o     (unused_divider),
      .frame_o       (unused_frame),
      .row_start_o   (row_start_o),
      .driving_o     (driving_o),
      .polarity_o    (polarity_o),
      .seg_lit_o     (seg_lit_o),
      .com_index_o   (com_index_o),
      .com_selected_o(com_selected_o)
  );

  reg cl_q;

  always @(posedge clk_i) begin
    if (cl_reset || fall) cl_q <= 1'b0;
    else if (tick && !cl_stopped) cl_q <= 1'b1;
  end

  // Only a SED1521 measures its frame, and only a SED1526 has a type B.
  wire unused_by_some = align || TYPE_B != 0;

  assign cl_o    = cl_q && HAS_OSCILLATOR;
  assign cl_oe_o = oscillating;
  assign fr_o    = fr && SLAVE_ONLY == 0;
  assign fr_oe_o = master;
  assign idle_o  = display_idle && host_idle;

endmodule

`default_nettype wire
