`default_nettype none

// The point at which the gated strobe becomes a clock. It is a plain wire here. A design may
// replace it with a clock buffer, and with enough delay for A0 and the direction to arrive first.
module sedlcd_strobe_buffer (
    input  wire strobe_i,
    output wire strobe_o
);

  assign strobe_o = strobe_i;

endmodule

`default_nettype wire
