`default_nettype none

// The system clock, from the board's 12 MHz, and the power-on reset.
module sedlcd_clocking (
    input  wire clk_12mhz_i,
    input  wire button_n_i,
    output wire clk_o,    // 12 MHz x 67 / 16 = 50.25 MHz, which is also two clocks a VGA pixel
    output wire por_n_o   // low until 8 clocks after the PLL has locked and the button is up
);

  wire locked;

  SB_PLL40_PAD #(
      .DIVR        (4'd0),
      .DIVF        (7'd66),
      .DIVQ        (3'd4),
      .FILTER_RANGE(3'd1)
  ) u_pll (
      .PACKAGEPIN  (clk_12mhz_i),
      .RESETB      (1'b1),
      .BYPASS      (1'b0),
      .PLLOUTGLOBAL(clk_o),
      .LOCK        (locked)
  );

  wire      hold = !locked || !button_n_i;
  reg [7:0] steady_q = 8'd0;

  always @(posedge clk_o or posedge hold) begin
    if (hold) steady_q <= 8'd0;
    else steady_q <= {steady_q[6:0], 1'b1};
  end

  assign por_n_o = steady_q[7];

endmodule

`default_nettype wire
