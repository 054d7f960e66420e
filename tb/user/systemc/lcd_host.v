// Resets a SED1565 on the 8080 bus, fills it with a chessboard of 8 x 8 dots, and switches it on.
module lcd_host #(
    parameter [4:0] STROBE_CLOCKS = 5'd2,  // /WR low; the chip needs 30 ns
    parameter [4:0] CYCLE_CLOCKS  = 5'd9   // from one write to the next; it needs 166 ns
) (
    input  wire       clk_i,  // 50 MHz
    output reg        res_n_o,
    output reg        wr_n_o,
    output reg        a0_o,
    output reg  [7:0] d_o,
    output wire       done_o
);

  localparam [7:0] COMMANDS = 8'd5, LAST_STEP = COMMANDS + 8'd131;
  localparam [3:0] COMS_PAGE = 4'd8;

  reg  [6:0] reset_q = 7'd0;
  reg  [4:0] clock_q = 5'd0;
  reg  [7:0] step_q = 8'd0;
  reg  [3:0] page_q = 4'd0;
  wire [7:0] column = step_q - COMMANDS;
  wire       running = &reset_q && !done_o;
  wire       unused_bits = ^{column[7:4], column[2:0]};

  assign done_o = page_q > COMS_PAGE;

  initial {res_n_o, wr_n_o, a0_o, d_o} = {3'b010, 8'h00};

  always @(posedge clk_i) begin
    if (!(&reset_q)) reset_q <= reset_q + 7'd1;
    if (running) clock_q <= clock_q + 5'd1;
    if (clock_q == CYCLE_CLOCKS - 5'd1) begin
      clock_q <= 5'd0;
      step_q  <= step_q == LAST_STEP ? 8'd0 : step_q + 8'd1;
      if (step_q == LAST_STEP) page_q <= page_q + 4'd1;
    end

    res_n_o <= reset_q[6];
    wr_n_o  <= clock_q == 5'd0 || clock_q > STROBE_CLOCKS;
    a0_o    <= step_q >= COMMANDS;
    case (step_q)
      8'd0:    d_o <= page_q == 4'd0 ? 8'h25 : 8'h2F;       // resistor ratio, then power
      8'd1:    d_o <= page_q == COMS_PAGE ? 8'hAF : 8'hAE;  // display on at last
      8'd2:    d_o <= {4'hB, page_q};
      8'd3:    d_o <= 8'h10;                                // column 0
      8'd4:    d_o <= 8'h00;
      default: d_o <= {8{column[3] ^ page_q[0]}};
    endcase
  end

endmodule
