`default_nettype none

// The display's side of every family: from the RAM and the timing pins to the lit SEGs and the
// selected COM.
//
// Counting the clock that samples it as the first, a display-clock edge acts at the fifth. An
// access or a reset acts at the fourth, so of two that are sampled together the edge comes last.
module sedlcd_display #(
    parameter SLAVE_ROW     = 0,    // the row that a slave's COM0 drives
    parameter COLUMNS       = 132,  // the RAM's width

    // As on sedlcd_ram
    parameter PAGE_BITS     = 3,
    parameter WORDS         = 24,
    parameter NIBBLES       = 0,

    // As on sedlcd_scan
    parameter DIVIDER_BITS  = 3,
    parameter SHARES_RESET  = 1,

    // As on sedlcd_drive
    parameter SEGMENTS      = 132,
    parameter COMMONS       = 64,
    parameter RESET_PARKS   = 0,
    parameter OFF_PARKS     = 0,
    parameter OFF_HOLDS_COM = 0
) (
    input  wire                    clk_i,
    input  wire                    reset_i,
    output wire                    idle_o,

    // The host's port, as on sedlcd_ram
    input  wire [             3:0] page_i,
    input  wire [             7:0] column_i,
    input  wire                    exists_i,
    input  wire [             1:0] write_i,
    input  wire [             7:0] data_i,
    input  wire                    read_i,
    output wire [             7:0] data_o,

    // Pins. The first two may change only during a reset.
    input  wire                    master_i,
    input  wire                    external_i,     // clock_i comes from outside the chip
    input  wire                    clock_i,        // the display clock
    input  wire                    frame_pin_i,
    input  wire                    polarity_pin_i,
    input  wire                    dof_n_i,
    output wire                    frame_pin_o,
    output wire                    polarity_pin_o,

    // Settings, as on sedlcd_scan, sedlcd_alternator and sedlcd_drive
    input  wire                    disarm_i,
    input  wire                    stopped_i,
    input  wire [DIVIDER_BITS-1:0] last_clock_i,
    input  wire [             5:0] last_row_i,
    input  wire                    coms_i,
    input  wire [             6:0] coms_index_i,   // the COM output that serves as COMS
    input  wire [             5:0] start_line_i,
    input  wire [             3:0] reversal_i,
    input  wire                    mirror_i,       // the commons are scanned from the last row down
    input  wire                    on_i,
    input  wire                    inverse_i,
    input  wire                    all_lit_i,
    input  wire                    static_i,
    input  wire                    park_i,
    input  wire                    save_i,

    // For the blocks that only some families have; events are as on sedlcd_scan
    output wire                    fall_o,         // any falling edge, even with the clock stopped
    output wire                    align_o,
    output wire                    new_frame_o,    // row 0 is planned
    output wire                    tick_o,
    output wire                    start_o,
    output wire [DIVIDER_BITS-1:0] divider_o,
    output wire                    frame_o,        // the chip's own frame signal, or its master's

    // As on sedlcd_core
    output wire                    row_start_o,
    output wire                    driving_o,
    output wire                    polarity_o,
    output wire [    SEGMENTS-1:0] seg_lit_o,
    output wire [             6:0] com_index_o,
    output wire [       COMMONS:0] com_selected_o
);

  localparam LANES = (COLUMNS + WORDS - 1) / WORDS;

  // A master takes the slave's inputs as high, since its own outputs come back on those pins.
  wire clock, next_clock, slave_frame, slave_polarity, slave_dof_n, sync_idle;
  wire [2:0] unused_next;

  sedlcd_sync #(.WIDTH(4), .STAGES(4)) u_sync (
      .clk_i  (clk_i),
      .async_i({clock_i, master_i ? 3'b111 : {frame_pin_i, polarity_pin_i, dof_n_i}}),
      .level_o({clock, slave_frame, slave_polarity, slave_dof_n}),
      .next_o ({next_clock, unused_next}),
      .idle_o (sync_idle)
  );

  wire plan, wrap, coms_row;
  wire [5:0] row, mirrored_row, line;
  reg rise_q, fall_q, fetch_q, row_start_q;

  always @(posedge clk_i) begin
    rise_q      <= next_clock && !clock;
    fall_q      <= !next_clock && clock;
    fetch_q     <= !reset_i && plan;
    row_start_q <= !reset_i && start_o;
  end

  sedlcd_scan #(.DIVIDER_BITS(DIVIDER_BITS), .SHARES_RESET(SHARES_RESET)) u_scan (
      .clk_i         (clk_i),
      .reset_i       (reset_i),
      .disarm_i      (disarm_i),
      .rise_i        (rise_q),
      .fall_i        (fall_q),
      .stopped_i     (stopped_i),
      .frame_i       (slave_frame),
      .last_clock_i  (last_clock_i),
      .last_row_i    (last_row_i),
      .coms_i        (coms_i),
      .start_line_i  (start_line_i),
      .align_o       (align_o),
      .plan_o        (plan),
      .wrap_o        (wrap),
      .tick_o        (tick_o),
      .start_o       (start_o),
      .row_o         (row),
      .mirrored_row_o(mirrored_row),
      .line_o        (line),
      .coms_row_o    (coms_row),
      .divider_o     (divider_o)
  );

  wire own_frame, own_polarity;

  sedlcd_alternator u_alternator (
      .clk_i         (clk_i),
      .reset_i       (reset_i),
      .plan_i        (plan && master_i),
      .wrap_i        (wrap),
      .start_i       (start_o),
      .reversal_i    (reversal_i),
      .frame_o       (own_frame),
      .polarity_o    (own_polarity),
      .cl_i          (external_i && clock_i),
      .frame_pin_o   (frame_pin_o),
      .polarity_pin_o(polarity_pin_o)
  );

  wire scan_read, scan_granted, fetch_idle;
  wire [PAGE_BITS:0] scan_page;
  wire [$clog2(WORDS)-1:0] scan_word;
  wire [8*LANES-1:0] scan_data;
  wire [SEGMENTS-1:0] dots;

  sedlcd_ram #(
      .PAGE_BITS(PAGE_BITS),
      .WORDS    (WORDS),
      .LANES    (LANES),
      .NIBBLES  (NIBBLES)
  ) u_ram (
      .clk_i         (clk_i),
      .page_i        (page_i),
      .column_i      (column_i),
      .exists_i      (exists_i),
      .write_i       (write_i),
      .data_i        (data_i),
      .read_i        (read_i),
      .data_o        (data_o),
      .scan_page_i   (scan_page),
      .scan_word_i   (scan_word),
      .scan_read_i   (scan_read),
      .scan_granted_o(scan_granted),
      .scan_data_o   (scan_data)
  );

  // The line number wraps at the RAM's height.
  wire unused_high_bits = ^line;

  sedlcd_fetch #(.SEGMENTS(SEGMENTS), .PAGE_BITS(PAGE_BITS), .WORDS(WORDS), .LANES(LANES)) u_fetch (
      .clk_i        (clk_i),
      .reset_i      (reset_i),
      .idle_o       (fetch_idle),
      .fetch_i      (fetch_q),
      .line_i       (line[PAGE_BITS+2:0]),
      .coms_i       (coms_row),
      .dots_o       (dots),
      .ram_page_o   (scan_page),
      .ram_word_o   (scan_word),
      .ram_read_o   (scan_read),
      .ram_granted_i(scan_granted),
      .ram_data_i   (scan_data)
  );

  // A row below SLAVE_ROW wraps to a number that no COM has.
  wire [5:0] com = mirror_i ? mirrored_row : master_i ? row : row - SLAVE_ROW[5:0];

  sedlcd_drive #(
      .SEGMENTS     (SEGMENTS),
      .COMMONS      (COMMONS),
      .RESET_PARKS  (RESET_PARKS),
      .OFF_PARKS    (OFF_PARKS),
      .OFF_HOLDS_COM(OFF_HOLDS_COM)
  ) u_drive (
      .clk_i         (clk_i),
      .reset_i       (reset_i),
      .start_i       (start_o),
      .dots_i        (dots),
      .com_index_i   (coms_row ? coms_index_i : {1'b0, com}),
      .on_i          (on_i && slave_dof_n),
      .inverse_i     (inverse_i),
      .all_lit_i     (all_lit_i),
      .static_i      (static_i),
      .coms_i        (coms_i),
      .park_i        (park_i),
      .save_i        (save_i),
      .driving_o     (driving_o),
      .seg_lit_o     (seg_lit_o),
      .com_index_o   (com_index_o),
      .com_selected_o(com_selected_o)
  );

  assign fall_o      = fall_q;
  assign new_frame_o = plan && wrap;
  assign frame_o     = own_frame && slave_frame;
  assign polarity_o  = own_polarity && slave_polarity;
  assign row_start_o = row_start_q;
  assign idle_o      = fetch_idle && !(rise_q | fall_q | row_start_q) && sync_idle;

endmodule

`default_nettype wire
