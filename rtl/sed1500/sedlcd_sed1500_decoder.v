`default_nettype none

// The SED1500's four transfer modes (datasheet, 3.6), clocked by the strobe: this tells address
// from data, joins nibbles, and holds the mode bits of the command register. Inferred: /CS high
// restarts the transfer, and once the command register is addressed it takes every write until
// then.
module sedlcd_sed1500_decoder (
    input  wire       por_n_i,

    input  wire       cs_n_i,
    input  wire       rd_n_i,
    input  wire       wr_n_i,
    input  wire [6:0] a_i,
    input  wire [7:0] d_i,
    output wire [7:0] d_o,
    output wire [1:0] d_oe_o,     // low, high nibble

    output wire       strobe_o,
    output wire       wrote_o,    // as the strobe ends: it was a write,
    output wire       command_o,  //   of the command register
    output wire [1:0] write_o,    //   or of the low, the high nibble of a cell
    output wire [6:0] address_o,
    output wire [7:0] data_o,
    input  wire [7:0] cell_i      // what the addressed cell holds
);

  // A phase is the set of nibbles that one strobe carries: one in a 4-bit mode, else two.
  localparam ADDRESS_LOW = 0, ADDRESS_HIGH = 1, DATA_LOW = 2, DATA_HIGH = 3;
  localparam [5:0] COMMAND_REGISTER = 6'h3F;

  wire strobe;
  wire power_on = !por_n_i;
  wire gated = !cs_n_i && !(rd_n_i && wr_n_i);

  sedlcd_strobe_buffer u_strobe (.strobe_i(gated), .strobe_o(strobe));

  // Set as a strobe starts
  reg [3:0] phase_q;
  reg       started_q;        // there has been a strobe since power-on
  reg       write_q;
  reg       to_command_q;     // an earlier strobe has addressed the command register
  reg       plain_write_q;    // a write of an address or of data: write_q && !to_command_q

  // Set as it ends
  reg [3:0] next_phase_q;
  reg [6:0] address_q;
  reg       eight_bit_q, two_bus_q;
  reg       address_done_q;   // it completed an address
  reg       address_is_3f_q;  // that address is the command register's
  reg       still_selected_q; // /CS has stayed low since
  reg       mid_transfer_q;   // the same, and the transfer has phases to come

  // Paths between the strobe's two edges have half a period, so each edge prepares for the other.
  wire [3:0] first_phase = {2'b00, eight_bit_q, 1'b1} << {two_bus_q, 1'b0};
  wire [3:0] stepped = phase_q[ADDRESS_HIGH] ? {phase_q[ADDRESS_LOW], 3'b100} : phase_q << 1;
  wire       to_command = started_q && still_selected_q &&
                          (to_command_q || (address_done_q && address_is_3f_q));

  always @(posedge strobe or posedge power_on) begin
    if (power_on) begin
      phase_q       <= 4'b0000;
      started_q     <= 1'b0;
      write_q       <= 1'b0;
      to_command_q  <= 1'b0;
      plain_write_q <= 1'b0;
    end else begin
      phase_q       <= started_q && mid_transfer_q ? next_phase_q : first_phase;
      started_q     <= 1'b1;
      write_q       <= !wr_n_i;
      to_command_q  <= to_command;
      plain_write_q <= !wr_n_i && !to_command;
    end
  end

  // /CS may itself end a strobe, so it must not clear a register that this edge still reads. It
  // clears only these two flags, and a strobe that finds them clear starts a new transfer.
  always @(negedge strobe or posedge cs_n_i) begin
    if (cs_n_i) begin
      still_selected_q <= 1'b0;
      mid_transfer_q   <= 1'b0;
    end else begin
      still_selected_q <= 1'b1;
      mid_transfer_q   <= !phase_q[DATA_HIGH];
    end
  end

  wire [3:0] written = plain_write_q ? phase_q : 4'b0000;
  wire [6:0] whole_address = eight_bit_q ? a_i : {a_i[2:0], address_q[3:0]};
  wire       one_bus_3f = !two_bus_q && whole_address[5:0] == COMMAND_REGISTER;
  wire       two_bus_3f = two_bus_q && a_i[5:0] == COMMAND_REGISTER;

  assign command_o = write_q && (to_command_q || two_bus_3f);

  always @(negedge strobe or posedge power_on) begin
    if (power_on) begin
      address_q   <= 7'd0;
      eight_bit_q <= 1'b1;
      two_bus_q   <= 1'b1;
    end else begin
      if (written[ADDRESS_LOW]) address_q[3:0] <= a_i[3:0];
      if (written[ADDRESS_HIGH]) address_q[6:4] <= whole_address[6:4];
      if (command_o) {two_bus_q, eight_bit_q} <= d_i[2:1];
    end
  end

  always @(negedge strobe) begin
    next_phase_q    <= write_q || phase_q[DATA_LOW] ? stepped : phase_q;
    address_done_q  <= write_q && (two_bus_q || phase_q[ADDRESS_HIGH]);
    address_is_3f_q <= one_bus_3f || two_bus_3f;
  end

  wire reading = started_q && !cs_n_i && !rd_n_i && wr_n_i;
  wire high_nibble = phase_q[DATA_HIGH] && !phase_q[DATA_LOW];

  assign strobe_o  = strobe;
  assign wrote_o   = write_q;
  assign write_o   = written[DATA_HIGH:DATA_LOW];
  assign address_o = two_bus_q ? a_i : address_q;
  assign data_o    = {eight_bit_q ? d_i[7:4] : d_i[3:0], d_i[3:0]};
  assign d_oe_o    = {reading && eight_bit_q, reading};
  assign d_o       = to_command_q ? 8'h00 : {cell_i[7:4], high_nibble ? cell_i[7:4] : cell_i[3:0]};

endmodule

`default_nettype wire
