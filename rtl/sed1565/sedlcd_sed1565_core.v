`default_nettype none

// The SED1565 and SED1575 families, and the chips that copy the SED1565. The ports are as on
// sedlcd_core, unless they say otherwise.
module sedlcd_sed1565_core #(
    parameter SEGMENTS       = 132,  // SEG outputs
    parameter COMMONS        = 64,   // COM outputs at the longest duty, without COMS
    parameter CL_CLOCKS      = 4,    // CL clocks a row with CLS low: 1, 4 or 8
    parameter IS_SED1575     = 0,    // a wider RAM, SYNC, and more commands

    // These are the options of sedlcd_parts.vh
    parameter INDICATOR      = 1,
    parameter AD_OPERAND     = 1,
    parameter F8_OPERAND     = 0,
    parameter WRAP_COMMAND   = 0,
    parameter COLUMN_WRAP    = 0,
    parameter COLUMN_IN_RMW  = 0,
    parameter RATIO_4        = 0,
    parameter ADC_STATUS_0   = 0,
    parameter NO_BUSY_STATUS = 0,
    parameter RESET_PARKS    = 0,
    parameter OFF_PARKS      = 0,
    parameter OFF_SLEEPS     = 0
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
    input  wire [         7:0] d_i,
    output wire [         7:0] d_o,
    output wire                d_oe_o,
    input  wire                c86_i,
    input  wire                ps_i,
    input  wire                ms_i,
    input  wire                cls_i,
    input  wire [         6:0] commons_i,      // COM outputs in use; the next one is COMS
    input  wire                divide_by_8_i,  // a row is 8 periods of osc_i, and otherwise 4

    input  wire                cl_i,
    input  wire                fr_i,
    input  wire                sync_i,
    input  wire                dof_n_i,
    output wire                cl_o,
    output wire                fr_o,
    output wire                sync_o,
    output wire                dof_n_o,
    output wire                cl_oe_o,
    output wire                frs_o,

    output wire [         2:0] power_o,
    output wire [         2:0] ratio_o,
    output wire [         5:0] volume_o,
    output wire                bias_o,

    output wire                row_start_o,
    output wire                driving_o,
    output wire                polarity_o,
    output wire [SEGMENTS-1:0] seg_lit_o,
    output wire [         6:0] com_index_o,
    output wire [   COMMONS:0] com_selected_o
);

  localparam SED1575 = IS_SED1575 != 0;
  localparam COLUMNS = SED1575 ? 200 : 132;
  localparam integer LAST_CL_CLOCK = CL_CLOCKS - 1;

  // The commands that take an operand. No pin shows F8's, nor those of the UC1701's FB to FF.
  localparam [255:0] TWO_BYTE_CODES = 256'd1 << 8'h81 |
                                      (AD_OPERAND != 0 ? 256'd1 << 8'hAD : 256'd0) |
                                      (F8_OPERAND != 0 ? 256'd1 << 8'hF8 : 256'd0) |
                                      (WRAP_COMMAND != 0 ? ~256'd0 << 8'hFA : 256'd0);

  wire host_idle, reset, command, operand, home, adc, wrap_enabled, wrapped, modifying;
  wire ram_exists, ram_write, ram_read;
  wire [1:0] column_set;
  wire [3:0] page;
  wire [7:0] host_byte, ram_column, ram_data;

  sedlcd_host #(
      .PAGES         (9),
      .COLUMNS       (COLUMNS),
      .COLUMN_STOP   (COLUMNS - 1),
      .SET_IN_RMW    (COLUMN_IN_RMW),
      .TWO_BYTE_CODES(TWO_BYTE_CODES),
      .STATUS_BUSY   (NO_BUSY_STATUS == 0),
      .STATUS_ADC    (ADC_STATUS_0 == 0)
  ) u_host (
      .clk_i         (clk_i),
      .por_n_i       (por_n_i),
      .idle_o        (host_idle),
      .bus_i         ({c86_i || !ps_i, ps_i}),
      .reset_i       (!res_n_i),
      .selected_i    (!cs1_n_i && cs2_i),
      .addressed_i   (1'b1),
      .a0_i          (a0_i),
      .rd_e_i        (rd_e_i),
      .wr_rw_i       (wr_rw_i),
      .d_i           (d_i),
      .d_o           (d_o),
      .d_oe_o        (d_oe_o),
      .reset_o       (reset),
      .command_o     (command),
      .home_o        (home),
      .operand_o     (operand),
      .byte_o        (host_byte),
      .column_set_i  (column_set),
      .column_value_i({2{host_byte[3:0]}}),
      .adc_i         (adc),
      .wrap_i        (COLUMN_WRAP != 0 || (wrap_enabled && !modifying)),
      .wrapped_o     (wrapped),
      .modifying_o   (modifying),
      .page_i        (page),
      .ram_column_o  (ram_column),
      .ram_exists_o  (ram_exists),
      .ram_write_o   (ram_write),
      .ram_read_o    (ram_read),
      .ram_data_i    (ram_data)
  );

  wire mirror, on, inverse, all_lit;
  wire [1:0] indicator_mode;
  wire [5:0] start_line;

  sedlcd_sed1565_decoder #(.WRAP_COMMAND(WRAP_COMMAND), .RATIO_4(RATIO_4)) u_decoder (
      .clk_i         (clk_i),
      .reset_i       (reset),
      .command_i     (command),
      .home_i        (home),
      .operand_i     (operand),
      .code_i        (host_byte),
      .column_set_o  (column_set),
      .wrap_enabled_o(wrap_enabled),
      .wrapped_i     (wrapped),
      .page_o        (page),
      .start_line_o  (start_line),
      .adc_o         (adc),
      .mirror_o      (mirror),
      .on_o          (on),
      .inverse_o     (inverse),
      .all_lit_o     (all_lit),
      .indicator_o   (indicator_mode),
      .power_o       (power_o),
      .ratio_o       (ratio_o),
      .volume_o      (volume_o),
      .bias_o        (bias_o)
  );

  // With CLS high, a master divides its oscillator and gives its slaves one clock a row (inferred).
  wire oscillating = ms_i && cls_i;
  wire [2:0] last_clock = !cls_i ? LAST_CL_CLOCK[2:0] : ms_i ? {divide_by_8_i, 2'b11} : 3'd0;
  wire save, stopped;
  wire [3:0] reversal;

  generate
    if (SED1575) begin : g_sed1575
      wire oscillator_on, sleep, standby;

      sedlcd_sed1575_decoder u_sed1575 (
          .clk_i          (clk_i),
          .por_n_i        (por_n_i),
          .reset_i        (reset),
          .command_i      (command),
          .code_i         (host_byte),
          .reversal_o     (reversal),
          .oscillator_on_o(oscillator_on),
          .sleep_o        (sleep),
          .standby_o      (standby)
      );

      assign save    = sleep || standby;
      assign stopped = sleep || (oscillating && !oscillator_on);
    end else begin : g_sed1565
      // Power save stops the oscillator (sleep), unless the indicator needs it (standby).
      assign save     = !on && (all_lit || OFF_SLEEPS != 0);
      assign stopped  = save && (INDICATOR == 0 || indicator_mode == 2'd0);
      assign reversal = 4'd0;
    end
  endgenerate

  wire display_idle, new_frame, start, frame, frame_pin, unused_fall, unused_align, unused_tick;
  wire [2:0] divider;

  sedlcd_display #(
      .COLUMNS     (COLUMNS),
      .PAGE_BITS   (3),
      .WORDS       (SED1575 ? 28 : 24),
      .DIVIDER_BITS(3),
      .SEGMENTS    (SEGMENTS),
      .COMMONS     (COMMONS),
      .RESET_PARKS (RESET_PARKS),
      .OFF_PARKS   (OFF_PARKS)
  ) u_display (
      .clk_i         (clk_i),
      .reset_i       (reset),
      .idle_o        (display_idle),
      .page_i        (page),
      .column_i      (ram_column),
      .exists_i      (ram_exists),
      .write_i       ({2{ram_write}}),
      .data_i        (host_byte),
      .read_i        (ram_read),
      .data_o        (ram_data),
      .master_i      (ms_i),
      .external_i    (!oscillating),
      .clock_i       (oscillating ? osc_i : cl_i),
      .frame_pin_i   (SED1575 ? sync_i : fr_i),
      .polarity_pin_i(fr_i),
      .dof_n_i       (dof_n_i),
      .frame_pin_o   (frame_pin),
      .polarity_pin_o(fr_o),
      .disarm_i      (reset),
      .stopped_i     (stopped),
      .last_clock_i  (last_clock),
      .last_row_i    (commons_i[5:0] - 6'd1),
      .coms_i        (1'b1),
      .coms_index_i  (commons_i),
      .start_line_i  (start_line),
      .reversal_i    (reversal),
      .mirror_i      (mirror),
      .on_i          (on),
      .inverse_i     (inverse),
      .all_lit_i     (all_lit),
      .static_i      (1'b0),
      .park_i        (1'b0),
      .save_i        (save),
      .fall_o        (unused_fall),
      .align_o       (unused_align),
      .new_frame_o   (new_frame),
      .tick_o        (unused_tick),
      .start_o       (start),
      .divider_o     (divider),
      .frame_o       (frame),
      .row_start_o   (row_start_o),
      .driving_o     (driving_o),
      .polarity_o    (polarity_o),
      .seg_lit_o     (seg_lit_o),
      .com_index_o   (com_index_o),
      .com_selected_o(com_selected_o)
  );

  // The static indicator lies between FRS and the frame signal, and is lit while they differ.
  wire indicator_lit;
  wire unused_divider = divider[0];

  sedlcd_indicator #(.SLOW_MODE(SED1575 ? 2 : 1)) u_indicator (
      .clk_i      (clk_i),
      .reset_i    (reset),
      .new_frame_i(new_frame),
      .start_i    (start && ms_i),
      .mode_i     (indicator_mode),
      .lit_o      (indicator_lit)
  );

  assign frs_o   = INDICATOR != 0 && frame != indicator_lit;
  assign cl_o    = !(divide_by_8_i ? divider[2] : divider[1]);
  assign cl_oe_o = oscillating;
  assign sync_o  = SED1575 && frame_pin;
  assign dof_n_o = on || !res_n_i;
  assign idle_o  = display_idle && host_idle;

endmodule

`default_nettype wire
