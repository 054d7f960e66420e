`default_nettype none

// The display timing generator (SED1520 datasheet, 2.3.7 and 2.3.10). A falling edge of the display
// clock plans what the next rising edge does, which leaves half a period to fetch the line. The
// datasheets give no such order of events; it is inferred, and docs/behaviour.md states it.
module sedlcd_scan #(
    parameter DIVIDER_BITS = 3,  // enough to count the display clocks of a row
    parameter SHARES_RESET = 1   // a slave starts in step with a master whose frame signal is high
) (
    input  wire                    clk_i,
    input  wire                    reset_i,
    input  wire                    disarm_i,      // forget the last falling edge

    input  wire                    rise_i,
    input  wire                    fall_i,
    input  wire                    stopped_i,
    input  wire                    frame_i,       // a slave's frame signal; high on a master
    input  wire [DIVIDER_BITS-1:0] last_clock_i,  // display clocks a row, less one
    input  wire [             5:0] last_row_i,    // rows a frame without COMS, less one
    input  wire                    coms_i,        // a COMS row follows that row
    input  wire [             5:0] start_line_i,

    // Events, each high in the clock that carries it out
    output wire                    align_o,       // a slave sees its frame signal change
    output wire                    plan_o,        // a row is planned
    output wire                    wrap_o,        // with plan_o: it is row 0
    output wire                    tick_o,        // a rising edge that a falling edge has armed
    output wire                    start_o,       // the planned row starts

    // The row last planned
    output wire [             5:0] row_o,
    output wire [             5:0] mirrored_row_o,
    output wire [             5:0] line_o,
    output wire                    coms_row_o,

    output wire [DIVIDER_BITS-1:0] divider_o
);

  localparam [DIVIDER_BITS-1:0] FIRST_CLOCK = 0;

  reg [DIVIDER_BITS-1:0] divider_q;
  reg [             6:0] row_q;
  reg [             5:0] last_row_q, start_line_q;
  reg                    coms_row_q, armed_q, planned_q;
  reg                    frame_q, sampled_q;  // the last sample of frame_i, and that there is one

  wire falls = fall_i && !stopped_i;
  wire frame_changed = frame_i != frame_q && (SHARES_RESET != 0 || sampled_q);

  // A slave aligns first, which makes the divider and the row 0. The comparisons allow for a
  // command that has just shortened the row or the frame.
  wire row_ends = frame_changed ? last_clock_i == FIRST_CLOCK : divider_q >= last_clock_i;
  wire to_coms = !frame_changed && coms_i && row_q == {1'b0, last_row_i};

  assign align_o = falls && frame_changed;
  assign plan_o  = falls && row_ends;
  assign wrap_o  = !frame_changed && !to_coms && row_q >= {1'b0, last_row_i};
  assign tick_o  = rise_i && armed_q;
  assign start_o = rise_i && planned_q;

  always @(posedge clk_i) begin
    if (disarm_i || rise_i) armed_q <= 1'b0;
    else if (falls) armed_q <= 1'b1;

    if (reset_i) begin
      divider_q    <= FIRST_CLOCK;
      row_q        <= 7'd0;
      start_line_q <= 6'd0;
      frame_q      <= 1'b1;
      sampled_q    <= 1'b0;
      planned_q    <= 1'b0;
    end else if (falls) begin
      frame_q   <= frame_i;
      sampled_q <= 1'b1;
      planned_q <= row_ends;
      if (frame_changed) begin
        divider_q    <= FIRST_CLOCK;
        row_q        <= {6'd0, row_ends};
        start_line_q <= start_line_i;
      end else if (row_ends) begin
        row_q <= wrap_o ? 7'd0 : row_q + 7'd1;
        if (wrap_o) start_line_q <= start_line_i;
      end
    end else if (tick_o) begin
      divider_q <= planned_q ? FIRST_CLOCK : divider_q + 1'b1;
      planned_q <= 1'b0;
    end

    // Only a planned row uses these, and it starts before the next falling edge.
    if (fall_i) begin
      last_row_q <= last_row_i;
      coms_row_q <= to_coms;
    end
  end

  assign row_o          = row_q[5:0];
  assign mirrored_row_o = last_row_q - row_q[5:0];
  assign line_o         = start_line_q + row_q[5:0];
  assign coms_row_o     = coms_row_q;
  assign divider_o      = divider_q;

endmodule

`default_nettype wire
