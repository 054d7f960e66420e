`default_nettype none

// The commands that the SED1575 adds to the SED1565's. The codes are from Epson's S1D15705 manual.
module sedlcd_sed1575_decoder (
    input  wire       clk_i,
    input  wire       por_n_i,
    input  wire       reset_i,
    input  wire       command_i,
    input  wire [7:0] code_i,

    output wire [3:0] reversal_o,
    output wire       oscillator_on_o,
    output wire       sleep_o,
    output wire       standby_o
);

  localparam [7:0] STANDBY = 8'hA8, SLEEP = 8'hA9, WAKE = 8'hE1;
  localparam [7:0] OSCILLATOR_ON = 8'hAB, RESET = 8'hE2, END_REVERSAL = 8'hE4;

  reg [3:0] reversal_q;
  reg       oscillator_on_q, sleep_q, standby_q;

  wire sets_save = command_i && (code_i == STANDBY || code_i == SLEEP || code_i == WAKE);

  always @(posedge clk_i) begin
    if (reset_i) begin
      reversal_q      <= 4'd0;
      oscillator_on_q <= 1'b0;
      sleep_q         <= 1'b0;
    end else if (command_i) begin
      if (code_i[7:4] == 4'h3) reversal_q <= code_i[3:0];
      if (code_i == RESET || code_i == END_REVERSAL) reversal_q <= 4'd0;
      if (code_i == OSCILLATOR_ON) oscillator_on_q <= 1'b1;
      if (sets_save) sleep_q <= code_i == SLEEP;
    end
  end

  // /RES leaves standby on. That it is off at power-on is inferred.
  always @(posedge clk_i) begin
    if (!por_n_i) standby_q <= 1'b0;
    else if (sets_save) standby_q <= code_i == STANDBY;
  end

  assign reversal_o      = reversal_q;
  assign oscillator_on_o = oscillator_on_q;
  assign sleep_o         = sleep_q;
  assign standby_o       = standby_q;

endmodule

`default_nettype wire
