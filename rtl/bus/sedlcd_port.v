`default_nettype none

// The MPU interface (SED1520 datasheet, 2.3.1): it makes one strobe of the 8080, 6800 or serial
// pins, and says what access that strobe carries.
//
// On the serial bus the strobe is SCL low, and every eighth one is a write. So the blocks behind
// this one have a single strobe clock, and keep their state when the bus changes.
module sedlcd_port (
    input  wire       clk_i,
    input  wire       por_n_i,
    output wire       idle_o,

    input  wire [1:0] bus_i,        // 01 8080, 11 6800, 10 serial, 00 none
    input  wire       clear_i,      // asynchronous: abandons an access
    input  wire       busy_i,       // no access starts
    input  wire       selected_i,   // a chip select that is part of the strobe
    input  wire       addressed_i,  // a chip select that is sampled with A0
    input  wire       a0_i,
    input  wire       rd_e_i,
    input  wire       wr_rw_i,
    input  wire [7:0] d_i,
    output wire       d_oe_o,

    // The access, to be taken as strobe_o falls
    output wire       strobe_o,
    output wire       write_o,
    output wire       read_o,       // of display data; a status read is no access
    output wire       a0_o,
    output wire [7:0] byte_o,

    output wire       status_o,     // from the strobe's start: a read gives status, not data
    output wire [1:0] synced_bus_o,
    output wire       switching_o   // bus_i differs from that
);

  localparam [1:0] BUS_8080 = 2'b01, BUS_6800 = 2'b11, BUS_SERIAL = 2'b10;

  wire parallel = bus_i[0];
  wire serial = bus_i == BUS_SERIAL;
  wire si = d_i[7];
  wire scl = d_i[6];

  // A change of bus can make a false edge of the strobe. The edge comes while the synchronised
  // straps still differ from the pins, and that masks it.
  wire [1:0] unused_next;

  sedlcd_sync #(.WIDTH(2)) u_sync (
      .clk_i  (clk_i),
      .async_i(bus_i),
      .level_o(synced_bus_o),
      .next_o (unused_next),
      .idle_o (idle_o)
  );

  assign switching_o = bus_i != synced_bus_o;

  wire strobe;
  wire gated = bus_i == BUS_8080 ? selected_i && !(rd_e_i && wr_rw_i) :
               bus_i == BUS_6800 ? selected_i && rd_e_i : serial && !scl;

  sedlcd_strobe_buffer u_strobe (.strobe_i(gated), .strobe_o(strobe));

  // The parallel buses. A0 and the direction have a hold time of 0, so the strobe's start takes
  // them. A reset abandons the access but leaves D driven, since status can be read during one.
  wire bus_clear = switching_o || !por_n_i;
  wire accepted = addressed_i && !busy_i;
  reg  started_q, a0_q, write_q, read_q;

  always @(posedge strobe or posedge bus_clear) begin
    if (bus_clear) begin
      started_q <= 1'b0;
      a0_q      <= 1'b0;
    end else begin
      started_q <= parallel;
      a0_q      <= a0_i;
    end
  end

  always @(posedge strobe or posedge clear_i) begin
    if (clear_i) begin
      write_q <= 1'b0;
      read_q  <= 1'b0;
    end else begin
      write_q <= accepted && !wr_rw_i;
      read_q  <= accepted && wr_rw_i && a0_i;
    end
  end

  // The serial bus. A host may deselect the chip with no edge of SCL, so the clear is asynchronous.
  wire      count_clear = clear_i || switching_o || !serial || !selected_i;
  reg [2:0] bit_count_q;
  reg       last_bit_q;
  reg [6:0] shift_q;

  always @(negedge strobe or posedge count_clear) begin
    if (count_clear) begin
      bit_count_q <= 3'd0;
      last_bit_q  <= 1'b0;
    end else begin
      bit_count_q <= bit_count_q + 3'd1;
      last_bit_q  <= bit_count_q == 3'd6;
    end
  end

  always @(negedge strobe) shift_q <= {shift_q[5:0], si};

  assign strobe_o = strobe;
  assign write_o  = !switching_o && (last_bit_q || (started_q && write_q));
  assign read_o   = !switching_o && started_q && read_q;
  assign a0_o     = parallel ? a0_q : a0_i;
  assign byte_o   = parallel ? d_i : {shift_q, si};
  assign status_o = !a0_q;

  // Decoded from the pins: the strobe lags them, and would give a glitch as /WR rises.
  assign d_oe_o   = started_q && selected_i && addressed_i && wr_rw_i && rd_e_i == bus_i[1];

endmodule

`default_nettype wire
