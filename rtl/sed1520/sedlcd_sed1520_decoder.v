`default_nettype none

// The commands of the SED1520 family (datasheet, section 4), which the SED1526 also has, and the
// registers that they set. sedlcd_host decodes E0, E2 and EE.
module sedlcd_sed1520_decoder #(
    parameter HAS_COMS    = 0,  // BC selects page 4, the COMS row
    parameter HOME_PAGE_3 = 0   // as in sedlcd_parts.vh
) (
    input  wire       clk_i,
    input  wire       reset_i,
    input  wire       command_i,
    input  wire       home_i,
    input  wire [7:0] code_i,

    output wire       column_set_o,  // to code_i

    output wire [2:0] page_o,
    output wire [4:0] start_line_o,
    output wire       adc_o,
    output wire       on_o,
    output wire       static_o,
    output wire       long_duty_o
);

  assign column_set_o = command_i && !code_i[7];  // 00-7F

  // What only a hardware reset clears
  reg adc_q, static_q, long_duty_q, on_q;

  always @(posedge clk_i) begin
    if (reset_i) begin
      adc_q       <= 1'b0;
      static_q    <= 1'b0;
      long_duty_q <= 1'b1;
      on_q        <= 1'b0;
    end else if (command_i) begin
      casez (code_i)
        8'b1010_000?: adc_q <= code_i[0];  // A0, A1
        8'b1010_010?: static_q <= code_i[0];  // A4, A5
        8'b1010_100?: long_duty_q <= code_i[0];  // A8, A9
        8'b1010_111?: on_q <= code_i[0];  // AE, AF
        default: ;
      endcase
    end
  end

  // What the reset command clears too
  reg [2:0] page_q;
  reg [4:0] start_line_q;

  always @(posedge clk_i) begin
    if (reset_i || home_i) begin
      page_q       <= HOME_PAGE_3 != 0 ? 3'd3 : 3'd0;
      start_line_q <= 5'd0;
    end else if (command_i) begin
      casez (code_i)
        8'b1011_10??: page_q <= {1'b0, code_i[1:0]};  // B8-BB
        8'b1011_1100: if (HAS_COMS != 0) page_q <= 3'd4;  // BC
        8'b110?_????: start_line_q <= code_i[4:0];  // C0-DF
        default: ;
      endcase
    end
  end

  assign page_o       = page_q;
  assign start_line_o = start_line_q;
  assign adc_o        = adc_q;
  assign on_o         = on_q;
  assign static_o     = static_q;
  assign long_duty_o  = long_duty_q;

endmodule

`default_nettype wire
