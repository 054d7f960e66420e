// The board on a bench: the host drives some of its two-way pads, and sees them all.
module fixture_top #(
    parameter [8*24-1:0] PART   = "sed1565",  // all as on sedlcd_icebreaker
    parameter [ 8*8-1:0] OUTPUT = "vga",
    parameter [ 8*8-1:0] BUS    = "default",
    parameter [ 8*8-1:0] ROLE   = "default",
    parameter [ 8*8-1:0] CLOCK  = "default",
    parameter            DUTY   = 0
) (
    input  wire        clk_i,
    input  wire [23:0] level_i,
    input  wire [23:0] drive_i,
    output wire [23:0] level_o,
    output wire        clash_o,  // both sides drive a pad
    output wire        ready_o,
    output wire        indicator_o,
    input  wire        button_i,
    input  wire        rx_i,
    output wire        tx_o
);

  wire [23:0] board_level, board_drive;
  wire [23:0] pmod = (board_level | ~board_drive) & (level_i | ~drive_i);  // pulled up
  wire led_n, indicator_n;

  genvar pad;
  generate
    for (pad = 0; pad < 24; pad = pad + 1) begin : g_pad
      assign board_level[pad] = u_board.g_pmod[pad].u_pad.u_io.D_OUT_0;
      assign board_drive[pad] = u_board.g_pmod[pad].u_pad.u_io.OUTPUT_ENABLE;
    end
  endgenerate

  sedlcd_icebreaker #(
      .PART  (PART),
      .OUTPUT(OUTPUT),
      .BUS   (BUS),
      .ROLE  (ROLE),
      .CLOCK (CLOCK),
      .DUTY  (DUTY)
  ) u_board (
      .clk_12mhz_i  (clk_i),
      .button_n_i   (!button_i),
      .led_n_o      (led_n),
      .pmod_io      (pmod),
      .indicator_n_o(indicator_n),
      .uart_rx_i    (rx_i),
      .uart_tx_o    (tx_o)
  );

  assign level_o     = pmod;
  assign clash_o     = |(board_drive & drive_i);
  assign ready_o     = !led_n;
  assign indicator_o = !indicator_n;

endmodule
