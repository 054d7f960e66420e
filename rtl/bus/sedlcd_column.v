`default_nettype none

// The column address counter, with read-modify-write and the ADC reversal (SED1520 datasheet,
// 2.3.4, 4.8, 4.11 and 4.12). Inferred: a column set past the end stays put, EE outside
// read-modify-write does nothing, and a second E0 saves the column again.
module sedlcd_column #(
    parameter COLUMNS       = 132,  // the RAM's width
    parameter STOP          = 131,  // the counter steps only while it is below this
    parameter HOME_CLEARS   = 1,    // home_i returns to column 0
    parameter HOME_ENDS_RMW = 1,    // home_i ends read-modify-write
    parameter SET_IN_RMW    = 0     // set_i acts during read-modify-write too
) (
    input  wire       clk_i,
    input  wire       reset_i,

    input  wire       write_i,
    input  wire       read_i,
    input  wire       begin_rmw_i,
    input  wire       end_rmw_i,
    input  wire       home_i,       // the reset command
    input  wire [1:0] set_i,        // load the low, the high nibble from value_i
    input  wire [7:0] value_i,
    input  wire       adc_i,
    input  wire       wrap_i,       // column 0 follows the last; STOP must then be the last
    output wire       wrapped_o,
    output wire       modifying_o,  // in read-modify-write

    // These follow one clock behind the counter.
    output wire [7:0] cell_o,       // the RAM column that it addresses
    output wire       exists_o
);

  localparam integer LAST = COLUMNS - 1;

  reg [7:0] column_q, saved_q, cell_q;
  reg       modifying_q, below_stop_q, exists_q;

  wire advances = write_i || (read_i && !modifying_q);

  assign wrapped_o = wrap_i && advances && exists_q && !below_stop_q;

  always @(posedge clk_i) begin
    if (reset_i || (home_i && HOME_CLEARS != 0) || wrapped_o) begin
      column_q <= 8'd0;
    end else if (advances) begin
      if (below_stop_q) column_q <= column_q + 8'd1;
    end else if (end_rmw_i && modifying_q) begin
      column_q <= saved_q;
    end else if (SET_IN_RMW != 0 || !modifying_q) begin
      if (set_i[0]) column_q[3:0] <= value_i[3:0];
      if (set_i[1]) column_q[7:4] <= value_i[7:4];
    end

    if (reset_i || end_rmw_i || (home_i && HOME_ENDS_RMW != 0)) modifying_q <= 1'b0;
    else if (begin_rmw_i) modifying_q <= 1'b1;

    if (begin_rmw_i) saved_q <= column_q;

    cell_q       <= adc_i ? LAST[7:0] - column_q : column_q;
    exists_q     <= column_q <= LAST[7:0];
    below_stop_q <= column_q < STOP[7:0];
  end

  assign modifying_o = modifying_q;
  assign cell_o      = cell_q;
  assign exists_o    = exists_q;

endmodule

`default_nettype wire
