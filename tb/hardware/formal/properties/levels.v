// Each COM and SEG takes only the levels of the present polarity, or all are parked together.
module levels #(
    parameter SEGMENTS = 132,
    parameter COMMONS  = 65,   // with COMS
    parameter FOLLOWS  = 1,    // the part can be a slave
    parameter POSITIVE = 0     // the part parks at the bottom rail, and not at the top
) (
    input wire                tick,
    input wire                powered,
    input wire                straps_kept,
    input wire                polarity,     // the FR pin (SED1500: SYNC), whoever drives it
    input wire [         6:0] timing_pins,
    input wire [SEGMENTS-1:0] seg_b2,
    input wire [SEGMENTS-1:0] seg_b1,
    input wire [SEGMENTS-1:0] seg_b0,
    input wire [ COMMONS-1:0] com_b2,
    input wire [ COMMONS-1:0] com_b1,
    input wire [ COMMONS-1:0] com_b0
);

  localparam [2:0] VDD = 3'd0, V1 = 3'd1, V2 = 3'd2, V3 = 3'd3, V4 = 3'd4, V5 = 3'd5;
  localparam SETTLING_TICKS = 7;

  // Each bit says that its pin is at that level.
  `define AT(code, b2, b1, b0) ((code[2] ? b2 : ~b2) & (code[1] ? b1 : ~b1) & (code[0] ? b0 : ~b0))
  `define SEG(level) `AT(level, seg_b2, seg_b1, seg_b0)
  `define COM(level) `AT(level, com_b2, com_b1, com_b0)

  wire high = &(`SEG(VDD) | `SEG(V2)) && (COMMONS == 0 || &(`COM(V5) | `COM(V1)));
  wire low = &(`SEG(V5) | `SEG(V3)) && (COMMONS == 0 || &(`COM(VDD) | `COM(V4)));
  wire parked = POSITIVE ? &`SEG(V5) && &`COM(V5) : &`SEG(VDD) && &`COM(VDD);

  // The pin may lead the drive, which is a synchroniser behind.
  reg [6:0] timing_pins_q;
  wire waited;
  wire moves = timing_pins != timing_pins_q;

  always @($global_clock) timing_pins_q <= timing_pins;
  stopwatch #(SETTLING_TICKS) watch (tick, moves || !powered, waited);

  wire settled = powered && straps_kept && !moves && waited;

  one_polarity: assert property (!powered || high || low || parked);
  follows_the_pin: assert property (!settled || parked || (polarity ? high : low));

  settled_high: cover property (settled && high && !parked);

  // A master's FR falls only after a whole frame, which is beyond a bounded search.
  if (FOLLOWS) begin : g_slave
    settled_low: cover property (settled && low);
  end

endmodule
