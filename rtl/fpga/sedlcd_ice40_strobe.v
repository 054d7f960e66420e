`default_nettype none

// The cores' strobe buffer on an iCE40. A0 and the direction may change at the very moment that the
// strobe starts, so the strobe is delayed until they have arrived, and then drives a global net.
module sedlcd_ice40_strobe (
    input  wire strobe_i,
    output wire strobe_o
);

  wire late;

  sedlcd_delay #(.CELLS(2)) u_delay (.early_i(strobe_i), .late_o(late));

  SB_GB u_global (.USER_SIGNAL_TO_GLOBAL_BUFFER(late), .GLOBAL_BUFFER_OUTPUT(strobe_o));

endmodule

`default_nettype wire
