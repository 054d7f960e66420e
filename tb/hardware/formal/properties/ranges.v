// Every counter whose bits could hold more stays in its range. Those of the display do so whatever
// the pins do.
module ranges #(
    parameter [8*24-1:0] PART = "sed1565"
) (
    input wire tick,
    input wire powered,
    input wire arrive_apart  // what the crossing proves of a host that is on time
);

  `include "sedlcd_parts.vh"

  function integer larger(input integer a, b);
    larger = a > b ? a : b;
  endfunction

  localparam FAMILY = sedlcd_family(PART);
  localparam HAS_COMS = sedlcd_has_coms(PART);
  localparam COMMONS = sedlcd_commons(PART);
  localparam ROWS = sedlcd_duty(PART) + (FAMILY == 1526);  // duty + 1 is off after a reset
  localparam PAGES = (FAMILY == 1500 ? 2 : FAMILY <= 1526 ? 4 : 8) + HAS_COMS;
  localparam COLUMNS = FAMILY == 1500 ? 42 : FAMILY <= 1526 ? 80 : FAMILY == 1565 ? 132 : 200;
  localparam WORDS = FAMILY == 1500 ? 42 : FAMILY <= 1526 ? 40 : FAMILY == 1565 ? 24 : 28;
  localparam PAGE_BITS = $clog2(PAGES - HAS_COMS);
  localparam DIVIDER_BITS = FAMILY == 1500 ? 6 : FAMILY <= 1526 ? 4 : 3;

  // Where a command halves the duty, it doubles the clocks of a row.
  localparam CLOCKS_AT_RESET = sedlcd_divides_by_8(PART) != 0 ? 8 :
      larger(sedlcd_osc_clocks(PART), sedlcd_cl_clocks(PART));
  localparam HALVES_DUTY = (FAMILY == 1520 || FAMILY == 1526) && CLOCKS_AT_RESET != 1;

  // A SED1528 has one clock a row, but a rising edge that was armed in a reset steps its divider.
  localparam CLOCKS = CLOCKS_AT_RESET * (HALVES_DUTY || FAMILY == 1526 ? 2 : 1);

  // The scan

  (* probe = "u_scan.divider_o" *) wire [DIVIDER_BITS-1:0] divider;
  (* probe = "u_scan.row_q" *) wire [6:0] row;
  (* probe = "u_ram.scan_read_i" *) wire fetching;
  (* probe = "u_ram.scan_page_i" *) wire [PAGE_BITS:0] fetch_page;
  (* probe = "u_ram.scan_word_i" *) wire [$clog2(WORDS)-1:0] fetch_word;

  divider_in_row: assert property (!powered || divider < CLOCKS);
  row_in_frame: assert property (!powered || row < ROWS);
  fetch_in_ram: assert property (!(powered && fetching) ||
                                 (fetch_page < PAGES && fetch_word < WORDS));

  scan_runs: cover property (powered && row != 0 && fetching && fetch_word == WORDS - 3);

  // The host's address

  if (FAMILY != 1500) begin : g_column
    localparam WRAPS = sedlcd_has(PART, SEDLCD_COLUMN_WRAP | SEDLCD_WRAP_COMMAND) != 0;
    localparam STOP = FAMILY <= 1526 && !WRAPS ? COLUMNS : COLUMNS - 1;

    (* probe = "u_column.column_q" *) wire [7:0] column;
    (* probe = "u_column.write_i" *) wire writes;
    (* probe = "u_column.read_i" *) wire reads;
    (* probe = "u_host.command_o" *) wire commands;
    (* probe = "u_column.reset_i" *) wire resets;
    (* probe = "u_ram.write_i" *) wire [1:0] ram_write;
    (* probe = "u_ram.exists_i" *) wire ram_exists;
    (* probe = "u_ram.page_i" *) wire [3:0] ram_page;
    (* probe = "u_ram.column_i" *) wire [7:0] ram_column;

    reg [7:0] column_q;
    reg accessed_q = 1'b0;

    always @($global_clock) begin
      column_q   <= column;
      accessed_q <= arrive_apart && tick && (writes || reads) && !commands && !resets;
    end

    wire stores = arrive_apart && ram_write != 2'b00 && ram_exists;

    // A command may put the column past the stop, but no access moves it from there.
    column_stops: assert property (!(accessed_q && column_q >= STOP) || column == column_q ||
                                   (WRAPS && column_q == STOP && column == 0));
    write_in_ram: assert property (!stores || (ram_page < PAGES && ram_column < COLUMNS));

    access_at_stop: cover property (accessed_q && column_q == STOP);
    last_column_written: cover property (stores && ram_column == COLUMNS - 1);
  end

  // What only some parts have

  if (FAMILY == 1500) begin : g_sed1500
    (* probe = "u_decoder.phase_q" *) wire [3:0] phase;

    // None yet; one nibble; or a whole address or byte.
    phase_exists: assert property (!powered || (phase & (phase - 4'd1)) == 4'd0 ||
                                   phase == 4'b0011 || phase == 4'b1100);

    last_nibble: cover property (powered && phase == 4'b1000);
  end

  if (FAMILY == 1520) begin : g_sed1520
    (* probe = "u_reset.g_timed.timer_q" *) wire [6:0] timer;

    timer_within_1_us: assert property (!powered || !timer[6] || timer[5:0] < 50);

    timer_runs: cover property (powered && timer[6]);
  end

  if (FAMILY == 1520 && COMMONS == 0) begin : g_sed1521
    (* probe = "u_frame_meter.rows_q" *) wire [5:0] rows;
    (* probe = "u_frame_meter.last_row_o" *) wire [4:0] last_row;

    frame_8_to_32: assert property (!powered || (rows <= 32 && last_row >= 7));

    rows_counted: cover property (powered && rows == 1);
  end

  if (FAMILY == 1526) begin : g_sed1526
    localparam SETTLING = sedlcd_has(PART, SEDLCD_TYPE_B) != 0 ? 1152 : 576;
    localparam TOP = $clog2(SETTLING + 1);

    (* probe = "u_sed1526.timer_q" *) wire [TOP:0] timer;

    settling_within_limit: assert property (!powered || !timer[TOP] || timer[TOP-1:0] < SETTLING);

    settling_runs: cover property (powered && timer[TOP] && timer[TOP-1:0] == SETTLING - 2);
  end

  if (sedlcd_has(PART, SEDLCD_INDICATOR) != 0) begin : g_indicator
    (* probe = "u_indicator.frame_q" *) wire [4:0] frames;

    blink_below_21: assert property (!powered || frames < 21);
  end

endmodule
