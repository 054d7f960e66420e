// The assumption on the host: it is no faster than the times below. Also finds its strobes' edges.
//
// Whatever the clock's phase, a span of T holds at least T / CLOCK_NS ticks, rounded down. Only
// that is asked of the host, so every phase and all jitter are covered, with no grid of time.
module host_timing (
    input  wire       tick,
    input  wire       powered,
    input  wire [1:0] bus,
    input  wire       reset,
    input  wire       selected,
    input  wire       strobe,     // of a parallel bus
    input  wire       scl,

    output wire       starts,     // a strobe starts
    output wire       under_way,  // it goes on, and no reset or change of bus has come since
    output wire       ends,       // such a strobe ends
    output wire       byte_ends,  // the eighth rising SCL
    output wire       switches,   // a reset edge or a change of bus
    output wire       orderly,    // so far
    output wire       on_time     // powered, and on time so far
);

  `include "bus.vh"

  localparam CLOCK_NS = 20;
  localparam STROBE_NS = 30;
  localparam GAP_NS = 30;
  localparam CYCLE_NS = 166;  // from start to start
  localparam BYTE_NS = 166;  // from one serial byte to the next
  localparam RECOVERY_NS = 200;  // from a reset or strap edge to the next, or to a strobe
  localparam WAKING_NS = 40;  // from the end of power-on to a strobe

  // The edges

  reg [1:0] bus_q;
  reg [2:0] bits_q = 3'd0;
  reg reset_q, strobe_q, scl_q, tick_q;
  reg begun_q = 1'b0, under_way_q = 1'b0, orderly_q = 1'b1, on_time_q = 1'b1;

  assign switches = begun_q && {bus, reset} != {bus_q, reset_q};
  wire shifting = powered && bus == BUS_SERIAL && selected && !reset;
  wire scl_rises = bus_q == BUS_SERIAL && scl && !scl_q;

  assign starts    = powered && strobe && !strobe_q && bus == bus_q;
  assign under_way = under_way_q && strobe && !switches;
  assign ends      = under_way_q && !strobe && !switches;
  assign byte_ends = shifting && scl_rises && bits_q == 3'd7;

  always @($global_clock) begin
    {begun_q, bus_q, reset_q, strobe_q, scl_q} <= {1'b1, bus, reset, strobe, scl};
    {tick_q, orderly_q} <= {tick, orderly};
    on_time_q   <= powered ? on_time : on_time_q && !switches;
    under_way_q <= starts || under_way;
    bits_q      <= shifting ? bits_q + scl_rises : 3'd0;
  end

  // The times between them

  wire strobe_met, gap_met, cycle_met, ends_apart, byte_met, recovery_met, awake;

  stopwatch #(STROBE_NS / CLOCK_NS) strobe_watch (tick, starts, strobe_met);
  stopwatch #(GAP_NS / CLOCK_NS) gap_watch (tick, ends, gap_met);
  stopwatch #(CYCLE_NS / CLOCK_NS) cycle_watch (tick, starts, cycle_met);
  stopwatch #(BYTE_NS / CLOCK_NS) byte_watch (tick, byte_ends, byte_met);
  stopwatch #(RECOVERY_NS / CLOCK_NS) recovery_watch (tick, switches, recovery_met);
  stopwatch #(WAKING_NS / CLOCK_NS) waking_watch (tick, !powered, awake);

  // A gap and a strobe hold more ticks together than each is sure of alone.
  stopwatch #((GAP_NS + STROBE_NS) / CLOCK_NS) end_watch (tick, ends, ends_apart);

  // The core compares the straps with flip-flops and acts on the result without a clock, so
  // each switch needs a step that is clear of a tick and its outcome. That only fixes their order.
  assign orderly = orderly_q && !(switches && (tick || tick_q));

  assign on_time = powered && orderly && on_time_q &&
                   (!starts || (gap_met && cycle_met && recovery_met && !switches)) &&
                   (!ends || (strobe_met && ends_apart)) &&
                   (!byte_ends || byte_met) &&
                   (!scl_rises || (recovery_met && !switches)) &&
                   (!switches || recovery_met) &&
                   (awake || !(starts || scl_rises));

endmodule
