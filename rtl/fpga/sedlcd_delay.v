`default_nettype none

// A chain of LUTs that synthesis must keep.
module sedlcd_delay #(
    parameter CELLS = 0  // each takes about 3 ns with its wire
) (
    input  wire early_i,
    output wire late_o
);

  wire chain[0:CELLS]  /* verilator split_var */;

  genvar i;
  generate
    for (i = 0; i < CELLS; i = i + 1) begin : g_cell
      (* keep *)
      SB_LUT4 #(.LUT_INIT(16'h0002)) u_lut (
          .I0(chain[i]),
          .I1(1'b0),
          .I2(1'b0),
          .I3(1'b0),
          .O (chain[i+1])
      );
    end
  endgenerate

  assign chain[0] = early_i;
  assign late_o   = chain[CELLS];

endmodule

`default_nettype wire
