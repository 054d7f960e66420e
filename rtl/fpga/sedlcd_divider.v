`default_nettype none

// A square wave from the system clock: the display oscillator, and the panel's shift clock.
module sedlcd_divider #(
    parameter HALF_PERIOD = 1000  // in clocks, 2 or more
) (
    input  wire clk_i,
    output wire wave_o,
    output wire flip_o   // wave_o changes at the end of this clock
);

  // Counts down to -1, so that its sign is the pulse and nothing is compared.
  localparam BITS = $clog2(HALF_PERIOD);
  localparam integer RELOAD = HALF_PERIOD - 2;

  reg [BITS:0] count_q = 0;
  reg          wave_q = 1'b0;

  always @(posedge clk_i) begin
    count_q <= flip_o ? RELOAD[BITS:0] : count_q - 1'b1;
    wave_q  <= wave_q ^ flip_o;
  end

  assign wave_o = wave_q;
  assign flip_o = count_q[BITS];

endmodule

`default_nettype wire
