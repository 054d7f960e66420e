`default_nettype none

// The SED1500 family. Its pins are as on sedlcd_sed1500, and its drive outputs as on sedlcd_core.
module sedlcd_sed1500_core #(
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
    output wire                driving_o,
    output wire                polarity_o,
    output wire [SEGMENTS-1:0] seg_lit_o,
    output wire [         6:0] com_index_o,
    output wire [ COMMONS-1:0] com_selected_o
);

  // A frame is 16 d DUTY oscillator periods, with d = 4, 3 or 2 (the datasheet's option table,
  // 2.2).
  localparam [5:0] LAST_CLOCK = DUTY <= 9 ? 6'd63 : DUTY <= 12 ? 6'd47 : 6'd31;
  localparam integer LAST_ROW = DUTY - 1;

  wire host_idle, reset, blank, page, exists, read;
  wire [1:0] write;
  wire [5:0] column;
  wire [7:0] write_data, read_data;

  sedlcd_sed1500_host u_host (
      .clk_i       (clk_i),
      .por_n_i     (por_n_i),
      .idle_o      (host_idle),
      .cs_n_i      (cs_n_i),
      .rd_n_i      (rd_n_i),
      .wr_n_i      (wr_n_i),
      .a_i         (a_i),
      .d_i         (d_i),
      .d_o         (d_o),
      .d_oe_o      (d_oe_o),
      .reset_o     (reset),
      .blank_o     (blank),
      .ram_page_o  (page),
      .ram_column_o(column),
      .ram_exists_o(exists),
      .ram_write_o (write),
      .ram_data_o  (write_data),
      .ram_read_o  (read),
      .ram_data_i  (read_data)
  );

  // A slave is blank until it has locked to a change of SYNC.
  wire master = !ei_i;
  wire display_idle, align;
  reg  locked_q;

  always @(posedge clk_i) locked_q <= !reset && (locked_q || align);

  wire unused_polarity, unused_fall, unused_new_frame, unused_tick, unused_start, unused_frame;
  wire unused_coms;
  wire [5:0] unused_divider;

  sedlcd_display #(
      .SLAVE_ROW   (COMMONS == DUTY ? 0 : COMMONS),
      .COLUMNS     (42),
      .PAGE_BITS   (1),
      .WORDS       (42),
      .NIBBLES     (1),
      .DIVIDER_BITS(6),
      .SHARES_RESET(0),
      .SEGMENTS    (SEGMENTS),
      .COMMONS     (COMMONS)
  ) u_display (
      .clk_i         (clk_i),
      .reset_i       (reset),
      .idle_o        (display_idle),
      .page_i        ({3'd0, page}),
      .column_i      ({2'd0, column}),
      .exists_i      (exists),
      .write_i       (write),
      .data_i        (write_data),
      .read_i        (read),
      .data_o        (read_data),
      .master_i      (master),
      .external_i    (1'b1),
      .clock_i       (osc_i),
      .frame_pin_i   (sync_i),
      .polarity_pin_i(sync_i),
      .dof_n_i       (1'b1),
      .frame_pin_o   (sync_o),
      .polarity_pin_o(unused_polarity),
      .disarm_i      (reset),
      .stopped_i     (1'b0),
      .last_clock_i  (LAST_CLOCK),
      .last_row_i    (LAST_ROW[5:0]),
      .coms_i        (1'b0),
      .coms_index_i  (7'd0),
      .start_line_i  (6'd0),
      .reversal_i    (4'd0),
      .mirror_i      (1'b0),
      .on_i          (!blank && (master || locked_q)),
      .inverse_i     (1'b0),
      .all_lit_i     (1'b0),
      .static_i      (1'b0),
      .park_i        (1'b0),
      .save_i        (1'b0),
      .fall_o        (unused_fall),
      .align_o       (align),
      .new_frame_o   (unused_new_frame),
      .tick_o        (unused_tick),
      .start_o       (unused_start),
      .divider_o     (unused_divider),
      .frame_o       (unused_frame),
      .row_start_o   (row_start_o),
      .driving_o     (driving_o),
      .polarity_o    (polarity_o),
      .seg_lit_o     (seg_lit_o),
      .com_index_o   (com_index_o),
      .com_selected_o({unused_coms, com_selected_o})
  );

  assign cl_o      = osc_i;
  assign sync_oe_o = master;
  assign idle_o    = display_idle && host_idle;

endmodule

`default_nettype wire
