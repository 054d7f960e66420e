`default_nettype none

// The commands of the SED1565 family, which the SED1575 and the compatible chips also have, and the
// registers that they set. The codes are from Epson's S1D15705 manual, since the SED1565 datasheet
// gives none. sedlcd_host decodes E0, E2 and EE.
module sedlcd_sed1565_decoder #(
    parameter WRAP_COMMAND = 0,  // both as in sedlcd_parts.vh
    parameter RATIO_4      = 0
) (
    input  wire       clk_i,
    input  wire       reset_i,
    input  wire       command_i,
    input  wire       home_i,
    input  wire       operand_i,
    input  wire [7:0] code_i,

    // The column, as on sedlcd_column
    output wire [1:0] column_set_o,
    output wire       wrap_enabled_o,
    input  wire       wrapped_i,

    output wire [3:0] page_o,
    output wire [5:0] start_line_o,
    output wire       adc_o,
    output wire       mirror_o,
    output wire       on_o,
    output wire       inverse_o,
    output wire       all_lit_o,
    output wire [1:0] indicator_o,
    output wire [2:0] power_o,
    output wire [2:0] ratio_o,
    output wire [5:0] volume_o,
    output wire       bias_o
);

  localparam [7:0] VOLUME = 8'h81, INDICATOR_ON = 8'hAD, WRAP = 8'hFA;

  // 00-0F and 10-1F
  assign column_set_o = command_i && code_i[7:5] == 3'b000 ? {code_i[4], !code_i[4]} : 2'b00;

  // An operand belongs to the command before it.
  reg after_volume_q, after_indicator_q, after_wrap_q;

  always @(posedge clk_i) begin
    if (command_i) begin
      after_volume_q    <= code_i == VOLUME;
      after_indicator_q <= code_i == INDICATOR_ON;
      after_wrap_q      <= code_i == WRAP && WRAP_COMMAND != 0;
    end
  end

  // What only a hardware reset clears
  reg [2:0] power_q;
  reg       adc_q, bias_q, all_lit_q, inverse_q, on_q;
  reg       page_wrap_q, column_wrap_q;

  always @(posedge clk_i) begin
    if (reset_i) begin
      power_q   <= 3'd0;
      adc_q     <= 1'b0;
      bias_q    <= 1'b0;
      all_lit_q <= 1'b0;
      inverse_q <= 1'b0;
      on_q      <= 1'b0;
    end else if (command_i) begin
      casez (code_i)
        8'b0010_1???: power_q <= code_i[2:0];  // 28-2F
        8'b1010_000?: adc_q <= code_i[0];  // A0, A1
        8'b1010_001?: bias_q <= code_i[0];  // A2, A3
        8'b1010_010?: all_lit_q <= code_i[0];  // A4, A5
        8'b1010_011?: inverse_q <= code_i[0];  // A6, A7
        8'b1010_111?: on_q <= code_i[0];  // AE, AF
        default: ;
      endcase
    end

    // The UC1701's FA: D1 lets the column wrap, and D0 lets that wrap step the page (inferred).
    if (reset_i) {column_wrap_q, page_wrap_q} <= 2'b00;
    else if (operand_i && after_wrap_q) {column_wrap_q, page_wrap_q} <= code_i[1:0];
  end

  // What the reset command clears too
  reg [5:0] start_line_q, volume_q;
  reg [3:0] page_q;
  reg [2:0] ratio_q;
  reg [1:0] indicator_q;
  reg       mirror_q;

  always @(posedge clk_i) begin
    if (reset_i || home_i) begin
      ratio_q      <= RATIO_4 != 0 ? 3'd4 : 3'd0;
      start_line_q <= 6'd0;
      indicator_q  <= 2'd0;
      page_q       <= 4'd0;
      mirror_q     <= 1'b0;
      volume_q     <= 6'h20;
    end else if (operand_i) begin
      if (after_indicator_q) indicator_q <= code_i[1:0];
      if (after_volume_q) volume_q <= code_i[5:0];
    end else if (command_i) begin
      casez (code_i)
        8'b0010_0???: ratio_q <= code_i[2:0];  // 20-27
        8'b01??_????: start_line_q <= code_i[5:0];  // 40-7F
        8'b1010_1100: indicator_q <= 2'd0;  // AC
        8'b1011_????: page_q <= code_i[3:0];  // B0-BF
        8'b1100_????: mirror_q <= code_i[3];  // C0-CF
        default: ;
      endcase
    end else if (WRAP_COMMAND != 0 && wrapped_i && page_wrap_q && !page_q[3]) begin
      page_q[2:0] <= page_q[2:0] + 3'd1;
    end
  end

  assign wrap_enabled_o = WRAP_COMMAND != 0 && column_wrap_q;

  assign page_o       = page_q;
  assign start_line_o = start_line_q;
  assign adc_o        = adc_q;
  assign mirror_o     = mirror_q;
  assign on_o         = on_q;
  assign inverse_o    = inverse_q;
  assign all_lit_o    = all_lit_q;
  assign indicator_o  = indicator_q;
  assign power_o      = power_q;
  assign ratio_o      = ratio_q;
  assign volume_o     = volume_q;
  assign bias_o       = bias_q;

endmodule

`default_nettype wire
