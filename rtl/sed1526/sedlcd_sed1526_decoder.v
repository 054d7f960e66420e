`default_nettype none

// The commands that the SED1526 adds to the SED1520's: (11) and (15) to (17) in its datasheet.
// Inferred: E7 stops only the CL pin, and the 200 ms after a power command are counted in clocks.
module sedlcd_sed1526_decoder #(
    parameter SETTLING_CLOCKS = 576  // the glass is parked for this long after a power command
) (
    input  wire       clk_i,
    input  wire       reset_i,
    input  wire       command_i,
    input  wire [7:0] code_i,
    input  wire       save_i,
    input  wire       tick_i,

    output wire       coms_o,  // duty + 1
    output wire       cl_stopped_o,
    output wire       settling_o,
    output wire [2:0] power_o,
    output wire [4:0] volume_o
);

  localparam BITS = $clog2(SETTLING_CLOCKS + 1);
  localparam integer LAST_CLOCK = SETTLING_CLOCKS - 1;

  reg [   4:0] volume_q;
  reg [   2:0] power_q;
  reg          coms_q, cl_stopped_q;
  reg [BITS:0] timer_q;  // a down-counter, whose top bit is cleared by the borrow

  wire sets_power = command_i && code_i[7:3] == 5'b1011_0;  // B0-B7

  always @(posedge clk_i) begin
    if (reset_i) begin
      volume_q     <= 5'd0;
      coms_q       <= 1'b0;
      cl_stopped_q <= 1'b0;
    end else if (command_i) begin
      casez (code_i)
        8'b100?_????: volume_q <= code_i[4:0];  // 80-9F
        8'b1010_101?: coms_q <= code_i[0];  // AA, AB
        8'b1110_0010: volume_q <= 5'd0;  // E2
        8'b1110_011?: cl_stopped_q <= code_i[0];  // E6, E7
        default: ;
      endcase
    end

    if (reset_i || save_i) power_q <= 3'd0;
    else if (sets_power) power_q <= code_i[2:0];

    if (reset_i) timer_q <= {BITS + 1{1'b0}};
    else if (sets_power) timer_q <= {1'b1, LAST_CLOCK[BITS-1:0]};
    else if (tick_i && timer_q[BITS]) timer_q <= timer_q - 1'b1;
  end

  assign coms_o       = coms_q;
  assign cl_stopped_o = cl_stopped_q;
  assign settling_o   = timer_q[BITS];
  assign power_o      = power_q;
  assign volume_o     = volume_q;

endmodule

`default_nettype wire
