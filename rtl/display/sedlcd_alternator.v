`default_nettype none

// A master's frame signal and the polarity of its drive. Both flip once a frame, unless the
// SED1575's n-line reversal makes the polarity flip more often. On a slave both stay high.
// Inferred: the n-line count runs on across frames.
module sedlcd_alternator (
    input  wire       clk_i,
    input  wire       reset_i,

    input  wire       plan_i,      // a master plans a row
    input  wire       wrap_i,      // it is row 0
    input  wire       start_i,
    input  wire [3:0] reversal_i,  // lines between flips, less one; 0 for once a frame
    output wire       frame_o,
    output wire       polarity_o,

    input  wire       cl_i,        // an external display clock, not synchronised; otherwise low
    output wire       frame_pin_o,
    output wire       polarity_pin_o
);

  reg [3:0] lines_q;
  reg       planned_frame_q, frame_q;
  reg       planned_polarity_q, polarity_q;

  wire by_frame = reversal_i == 4'd0;
  wire count_ends = lines_q >= reversal_i;

  always @(posedge clk_i) begin
    if (reset_i) begin
      lines_q            <= 4'd0;
      planned_frame_q    <= 1'b1;
      planned_polarity_q <= 1'b1;
      frame_q            <= 1'b1;
      polarity_q         <= 1'b1;
    end else begin
      if (plan_i) begin
        lines_q            <= count_ends ? 4'd0 : lines_q + 4'd1;
        planned_frame_q    <= planned_frame_q ^ wrap_i;
        planned_polarity_q <= planned_polarity_q ^ (by_frame ? wrap_i : count_ends);
      end
      if (start_i) begin
        frame_q    <= planned_frame_q;
        polarity_q <= planned_polarity_q;
      end
    end
  end

  assign frame_o        = frame_q;
  assign polarity_o     = polarity_q;

  // The pins must follow an external clock within 40 ns (tDFR), sooner than a synchroniser can. A
  // planned level changes only while that clock is low and the present one only while it is high,
  // so the clock itself can choose between them, as in the second latch of a flip-flop.
  assign frame_pin_o    = cl_i ? planned_frame_q : frame_q;
  assign polarity_pin_o = cl_i ? planned_polarity_q : polarity_q;

endmodule

`default_nettype wire
