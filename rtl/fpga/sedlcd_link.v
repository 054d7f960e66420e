`default_nettype none

// The serial link to the tool: 3 Mbaud, 8 data bits, no parity. sim/bench/port/link.c is the other
// end. From bit 7 down, the bytes of a frame are:
//
//   request   1 operation[2:0] tag[2:0] data[7]   0 address[6:0]   0 data[6:0]   0 crc[6:0]
//   reply     1 flags[2:0]     tag[2:0] data[7]                    0 data[6:0]   0 crc[6:0]
//
// Only a frame's first byte has bit 7 set, so the receiver finds the next frame after any damage.
// A damaged request is dropped, and the tool misses its tag. A reply is shorter than a request, so
// the link needs neither a FIFO nor flow control.
module sedlcd_link #(
    parameter CLK_HZ = 50250000  // the rate of clk_i
) (
    input  wire       clk_i,
    input  wire       reset_i,
    input  wire       rx_i,
    output wire       tx_o,

    output wire       request_o,    // high for one clock; the next three then hold until the next
    output wire [2:0] operation_o,
    output wire [6:0] address_o,
    output wire [7:0] data_o,

    input  wire       reply_i,      // high for one clock, a fixed time after each request
    input  wire [2:0] flags_i,
    input  wire [7:0] data_i
);

  localparam BAUD = 3000000;
  localparam integer LAST_CLOCK = (CLK_HZ + BAUD / 2) / BAUD - 1;  // of a bit
  localparam integer FIRST_SAMPLE = LAST_CLOCK / 2 - 1;

  // x^7 + x^3 + 1, from all ones, most significant bit first. A reply counts as address 0.
  function [6:0] crc(input [20:0] bits);
    integer i;
    begin
      crc = 7'h7F;
      for (i = 20; i >= 0; i = i - 1) crc = {crc[5:0], 1'b0} ^ (crc[6] ^ bits[i] ? 7'h09 : 7'h00);
    end
  endfunction

  reg [1:0] rx_q;  // a synchroniser
  wire rx = rx_q[1];

  always @(posedge clk_i) rx_q <= {rx_q[0], rx_i};

  // The receiver samples the middle of each bit, and keeps the data bits of the last four bytes.
  reg [31:0] received_q;
  reg [ 9:0] rx_bit_q;  // one-hot, from the start bit to the stop bit
  reg [ 4:0] rx_clocks_q;
  reg rx_busy_q, sample_q;

  always @(posedge clk_i) begin
    sample_q <= rx_busy_q && rx_clocks_q == 5'd1;
    if (reset_i || !rx_busy_q) begin
      rx_busy_q   <= !reset_i && !rx;
      rx_bit_q    <= 10'd1;
      rx_clocks_q <= FIRST_SAMPLE[4:0];
    end else if (sample_q) begin
      rx_busy_q   <= rx_bit_q[0] ? !rx : !rx_bit_q[9];
      rx_bit_q    <= rx_bit_q << 1;
      rx_clocks_q <= LAST_CLOCK[4:0];
    end else begin
      rx_clocks_q <= rx_clocks_q - 5'd1;
    end
    if (reset_i) received_q <= 32'd0;
    else if (sample_q && !rx_bit_q[0] && !rx_bit_q[9]) received_q <= {rx, received_q[31:1]};
  end

  wire [ 3:0] marks = {received_q[7], received_q[15], received_q[23], received_q[31]};
  wire [20:0] fields = {received_q[6:0], received_q[14:8], received_q[22:16]};
  reg  [20:0] fields_q;
  reg  [ 6:0] crc_q;
  reg intact_q, accept_q, request_q;

  always @(posedge clk_i) begin
    crc_q     <= crc(fields);
    intact_q  <= marks == 4'b1000 && crc_q == received_q[30:24];
    accept_q  <= sample_q && rx_bit_q[9] && rx && intact_q;
    request_q <= accept_q;
    if (accept_q) fields_q <= fields;
  end

  assign request_o   = request_q;
  assign operation_o = fields_q[20:18];
  assign address_o   = fields_q[13:7];
  assign data_o      = {fields_q[14], fields_q[6:0]};

  // The transmitter shifts out a whole reply, with its start and stop bits. It is kept inverted, so
  // that the line is idle from the moment of configuration.
  wire [ 6:0] head = {flags_i, fields_q[17:15], data_i[7]};
  wire [ 6:0] check = crc({head, 7'd0, data_i[6:0]});
  reg  [29:0] sending_q = 30'd0;
  reg  [ 4:0] tx_clocks_q;
  reg         shift_q;

  always @(posedge clk_i) begin
    shift_q     <= !reply_i && tx_clocks_q == 5'd1;
    tx_clocks_q <= reset_i || reply_i || shift_q ? LAST_CLOCK[4:0] : tx_clocks_q - 5'd1;
    if (reset_i) sending_q <= 30'd0;
    else if (reply_i) sending_q <= ~{2'b10, check, 3'b010, data_i[6:0], 3'b011, head, 1'b0};
    else if (shift_q) sending_q <= sending_q >> 1;
  end

  assign tx_o = !sending_q[0];

endmodule

`default_nettype wire
