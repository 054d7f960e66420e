`default_nettype none

// One axis of the VGA raster, with the glass scaled and centred on it.
module sedlcd_vga_axis #(
    parameter VISIBLE = 640,  // then, in the same pixels or lines:
    parameter FRONT   = 16,   // the front porch,
    parameter SYNC    = 96,   // the sync pulse
    parameter BACK    = 48,   // and the back porch
    parameter DOTS    = 132,  // of the glass
    parameter SCALE   = 4     // pixels or lines a dot, 1 to 32
) (
    input  wire       clk_i,
    input  wire       step_i,   // never in two clocks running
    output wire       last_o,   // the next step wraps
    output wire       sync_o,
    output wire       corner_o, // the beam is from 16 to 31, where the static indicator is drawn
    output wire       glass_o,  // the beam is on the glass,
    output wire [7:0] dot_o     // at this dot
);

  // Each constant is the position just before its event.
  localparam integer LAST = VISIBLE + FRONT + SYNC + BACK - 1;
  localparam integer MARGIN = (VISIBLE - DOTS * SCALE) / 2;
  localparam integer ENTER = MARGIN == 0 ? LAST : MARGIN - 1;
  localparam integer LEAVE = MARGIN + DOTS * SCALE - 1;
  localparam integer SYNC_ON = VISIBLE + FRONT - 1;
  localparam integer SYNC_OFF = SYNC_ON + SYNC;
  localparam integer LAST_REPEAT = SCALE - 1;

  reg [9:0] position_q = 10'd0;
  reg [7:0] dot_q = 8'd0;
  reg [4:0] repeat_q = 5'd0;
  reg sync_q = 1'b0, glass_q = 1'b0;
  reg last_q = 1'b0, enter_q = 1'b0, leave_q = 1'b0, sync_on_q = 1'b0, sync_off_q = 1'b0;
  reg next_dot_q = 1'b0;

  always @(posedge clk_i) begin
    // There is a spare clock between two steps, so the comparisons can be registered.
    last_q     <= position_q == LAST[9:0];
    enter_q    <= position_q == ENTER[9:0];
    leave_q    <= position_q == LEAVE[9:0];
    sync_on_q  <= position_q == SYNC_ON[9:0];
    sync_off_q <= position_q == SYNC_OFF[9:0];
    next_dot_q <= repeat_q == LAST_REPEAT[4:0];

    if (step_i) begin
      position_q <= last_q ? 10'd0 : position_q + 10'd1;
      sync_q     <= sync_on_q || (sync_q && !sync_off_q);
      glass_q    <= enter_q || (glass_q && !leave_q);
      repeat_q   <= enter_q || next_dot_q ? 5'd0 : repeat_q + 5'd1;
      dot_q      <= enter_q ? 8'd0 : dot_q + {7'd0, next_dot_q};
    end
  end

  assign last_o   = last_q;
  assign sync_o   = sync_q;
  assign corner_o = position_q[9:4] == 6'd1;
  assign glass_o  = glass_q;
  assign dot_o    = dot_q;

endmodule

`default_nettype wire
