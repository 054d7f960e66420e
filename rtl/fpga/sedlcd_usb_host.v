`default_nettype none

// A host inside the FPGA, which moves the core's bus pins as the tool asks over sedlcd_link.
// It knows no bus and no part: the tool says which pin to pulse, and where the others stand.
//
//   operation       address   data       the reply's data
//   0 identify      index                that byte of IDENTITY
//   1 take the bus  53h       A5h
//   2 set pins                see below
//   3 pulse /RD, E  A6-A0     D7-D0      D7-D0 at the end of the pulse
//   4 pulse /WR     A6-A0     D7-D0
//   5 pulse SCL     A6-A0     D7-D0
//   6 read glass    row       column/8   eight dots, the leftmost in bit 0
//
// The pins that are set are, from bit 0: /RD, /WR, /CS1, CS2, RES or SR1, SR2, and the core's
// power-on reset. Each reply's flags are the static indicator and the core's two output enables.
module sedlcd_usb_host #(
    parameter [8*32-1:0] IDENTITY = 0,        // byte 0 is the least significant
    parameter            CLK_HZ   = 50250000  // the rate of clk_i
) (
    input  wire       clk_i,
    input  wire       reset_i,  // gives the bus back to the pads
    input  wire       rx_i,
    output wire       tx_o,

    // To the core
    output wire       has_bus_o,
    output wire       por_n_o,
    output wire [5:0] control_o,
    output wire [6:0] a_o,
    output wire [7:0] d_o,
    input  wire [7:0] d_i,
    input  wire [1:0] d_oe_i,

    // To sedlcd_picture
    output wire       peek_o,
    output wire [7:0] x_o,
    output wire [6:0] y_o,
    input  wire       dot_i,
    input  wire       indicator_i
);

  localparam [2:0] IDENTIFY = 3'd0, TAKE = 3'd1, SET = 3'd2, PULSE_RD = 3'd3, PULSE_WR = 3'd4;
  localparam [2:0] PULSE_SCL = 3'd5, READ_GLASS = 3'd6;

  // Noise on the line must not take the bus from a real host.
  localparam [14:0] KEY = {7'h53, 8'hA5};

  // /CS1, /WR and /RD high, and the core in its power-on reset
  localparam [6:0] FIRST_PINS = 7'b0000111;

  wire request;
  wire [2:0] operation;
  wire [6:0] address;
  wire [7:0] data;
  reg [7:0] answer_q;
  reg [1:0] enables_q;
  reg reply_q;

  sedlcd_link #(.CLK_HZ(CLK_HZ)) u_link (
      .clk_i      (clk_i),
      .reset_i    (reset_i),
      .rx_i       (rx_i),
      .tx_o       (tx_o),
      .request_o  (request),
      .operation_o(operation),
      .address_o  (address),
      .data_o     (data),
      .reply_i    (reply_q),
      .flags_i    ({indicator_i, enables_q}),
      .data_i     (answer_q)
  );

  // Every request takes three phases of 64 clocks, which is slow enough for any part.
  localparam SETUP = 0, PULSE = 1, HOLD = 2;

  reg [2:0] phase_q;  // one-hot, and 0 between requests
  reg [5:0] clocks_q;
  reg       phase_ends_q;

  always @(posedge clk_i) begin
    clocks_q     <= phase_q == 3'd0 ? 6'd0 : clocks_q + 6'd1;
    phase_ends_q <= clocks_q == 6'd62;
    reply_q      <= phase_q[HOLD] && phase_ends_q;
    if (reset_i) phase_q <= 3'd0;
    else if (request) phase_q <= 3'd1 << SETUP;
    else if (phase_ends_q) phase_q <= phase_q << 1;
  end

  // Each pin comes from a flip-flop, since the core uses some as clocks. D is high between accesses.
  wire      accessing = phase_q != 3'd0 && operation >= PULSE_RD && operation <= PULSE_SCL;
  wire [2:0] pulses = {operation == PULSE_SCL, operation == PULSE_WR, operation == PULSE_RD} &
                      {3{phase_q[PULSE]}};
  reg [6:0] pins_q;
  reg [5:0] control_q;
  reg [7:0] d_q;
  reg has_bus_q = 1'b0, keyed_q, por_n_q = 1'b0;

  always @(posedge clk_i) begin
    keyed_q   <= request && operation == TAKE && {address, data} == KEY;
    has_bus_q <= !reset_i && (has_bus_q || keyed_q);
    if (!has_bus_q) pins_q <= FIRST_PINS;
    else if (request && operation == SET) pins_q <= data[6:0];
    por_n_q   <= !reset_i && (!has_bus_q || pins_q[6]);
    control_q <= pins_q[5:0] ^ {4'd0, pulses[1:0]};
    d_q       <= accessing ? data ^ {1'b0, pulses[2], 6'd0} : 8'hFF;
  end

  assign {has_bus_o, por_n_o, control_o, a_o, d_o} = {has_bus_q, por_n_q, control_q, address, d_q};

  // The glass gives a dot every eight clocks of the pulse phase.
  reg [7:0] identity_q, sampled_q;
  reg peek_q;

  always @(posedge clk_i) begin
    peek_q     <= phase_q[PULSE] && operation == READ_GLASS;
    identity_q <= IDENTITY[8*address[4:0]+:8];
    sampled_q  <= operation == IDENTIFY ? identity_q : d_i;
    if (phase_q[PULSE] && clocks_q[2:0] == 3'd7) begin
      answer_q  <= peek_q ? {dot_i, answer_q[7:1]} : sampled_q;
      enables_q <= d_oe_i;
    end
  end

  assign {peek_o, x_o, y_o} = {peek_q, data[4:0], clocks_q[5:3], address};

endmodule

`default_nettype wire
