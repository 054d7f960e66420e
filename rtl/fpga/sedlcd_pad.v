`default_nettype none

// A two-way pad with a pull-up, and a delay in each direction.
module sedlcd_pad #(
    parameter IN_CELLS  = 0,  // both as on sedlcd_delay
    parameter OUT_CELLS = 0
) (
    inout  wire pad_io,
    input  wire out_i,
    input  wire drive_i,
    output wire in_o
);

  wire level_in, level_out;

  SB_IO #(
      .PIN_TYPE(6'b1010_01),  // output, enable and input all unregistered
      .PULLUP  (1'b1)
  ) u_io (
      .PACKAGE_PIN  (pad_io),
      .OUTPUT_ENABLE(drive_i),
      .D_OUT_0      (level_out),
      .D_IN_0       (level_in)
  );

  sedlcd_delay #(.CELLS(IN_CELLS)) u_in (.early_i(level_in), .late_o(in_o));
  sedlcd_delay #(.CELLS(OUT_CELLS)) u_out (.early_i(out_i), .late_o(level_out));

endmodule

`default_nettype wire
