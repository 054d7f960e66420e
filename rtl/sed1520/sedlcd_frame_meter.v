`default_nettype none

// The SED1521's duty, which its FR input sets: this counts the rows between two edges of FR.
// Inferred: the duty is 1/32 after a reset, and after a frame of under 8 rows.
module sedlcd_frame_meter (
    input  wire       clk_i,
    input  wire       reset_i,
    input  wire       row_start_i,
    input  wire       align_i,
    output wire [4:0] last_row_o  // rows a frame, less one
);

  localparam [4:0] LONGEST = 5'd31;

  reg [5:0] rows_q;  // stops at 32
  reg [4:0] last_row_q;

  wire too_short = rows_q[5:3] == 3'd0;  // no duty is below 1/8

  always @(posedge clk_i) begin
    if (reset_i || align_i) rows_q <= 6'd0;
    else if (row_start_i && !rows_q[5]) rows_q <= rows_q + 6'd1;

    if (reset_i) last_row_q <= LONGEST;
    else if (align_i) last_row_q <= too_short ? LONGEST : rows_q[4:0] - 5'd1;
  end

  assign last_row_o = last_row_q;

endmodule

`default_nettype wire
