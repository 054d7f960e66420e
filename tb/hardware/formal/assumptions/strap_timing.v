// The assumption on M/S, E/I, CLS and the duty pins: they change only during a reset, and not during
// power-on. The SED1520's reset is a RES edge that comes 200 ns or more after the last.
module strap_timing #(
    parameter FAMILY = 1565
) (
    input  wire       tick,
    input  wire       powered,
    input  wire       reset,
    input  wire       res,
    input  wire [5:0] straps,
    output wire       kept     // so far
);

  reg [5:0] straps_q;
  reg res_q, begun_q = 1'b0, kept_q = 1'b1;

  wire recovered;
  wire resetting = FAMILY == 1520 ? res != res_q && recovered : reset;

  stopwatch #(10) recovery_watch (tick, res != res_q, recovered);

  assign kept = kept_q && (!begun_q || straps == straps_q || (powered && resetting));

  always @($global_clock) {straps_q, res_q, begun_q, kept_q} <= {straps, res, 1'b1, kept};

endmodule
