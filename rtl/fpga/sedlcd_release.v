`default_nettype none

// The output enable of D. It rises at once, for the access time, and falls late, because the
// datasheets promise that read data outlasts the strobe.
module sedlcd_release #(
    parameter CELLS = 1  // as on sedlcd_delay
) (
    input  wire enable_i,
    input  wire isolate_i,  // the pads do not have the bus
    output wire drive_o
);

  wire lingering;

  // The timing checker knows this instance by its name.
  sedlcd_delay #(.CELLS(CELLS)) u_linger (.early_i(enable_i), .late_o(lingering));

  // (I0 | I1) & ~I2, as one cell that synth.ys can place.
  SB_LUT4 #(.LUT_INIT(16'h000E)) u_gate (
      .I0(enable_i),
      .I1(lingering),
      .I2(isolate_i),
      .I3(1'b0),
      .O (drive_o)
  );

endmodule

`default_nettype wire
