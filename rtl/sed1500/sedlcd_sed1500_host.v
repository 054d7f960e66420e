`default_nettype none

// The host's side of the SED1500: from the bus pins to the RAM's port and the blanking bit.
// Writes cross to the system clock in a queue. A read follows the address for as long as it lasts.
module sedlcd_sed1500_host (
    input  wire       clk_i,
    input  wire       por_n_i,
    output wire       idle_o,

    input  wire       cs_n_i,
    input  wire       rd_n_i,
    input  wire       wr_n_i,
    input  wire [6:0] a_i,
    input  wire [7:0] d_i,
    output wire [7:0] d_o,
    output wire [1:0] d_oe_o,

    output wire       reset_o,  // power-on, on the system clock
    output wire       blank_o,

    // The RAM, as on sedlcd_ram
    output wire       ram_page_o,
    output wire [5:0] ram_column_o,
    output wire       ram_exists_o,
    output wire [1:0] ram_write_o,
    output wire [7:0] ram_data_o,
    output wire       ram_read_o,
    input  wire [7:0] ram_data_i
);

  localparam [5:0] COLUMNS = 6'd42;

  wire strobe, bus_wrote, bus_command;
  wire [1:0] bus_write;
  wire [6:0] bus_address;
  wire [7:0] bus_data;
  reg [7:0] cell_q;

  sedlcd_sed1500_decoder u_decoder (
      .por_n_i  (por_n_i),
      .cs_n_i   (cs_n_i),
      .rd_n_i   (rd_n_i),
      .wr_n_i   (wr_n_i),
      .a_i      (a_i),
      .d_i      (d_i),
      .d_o      (d_o),
      .d_oe_o   (d_oe_o),
      .strobe_o (strobe),
      .wrote_o  (bus_wrote),
      .command_o(bus_command),
      .write_o  (bus_write),
      .address_o(bus_address),
      .data_o   (bus_data),
      .cell_i   (cell_q)
  );

  wire queue_idle, pop;
  wire [17:0] entry;

  sedlcd_queue #(.WIDTH(18)) u_queue (
      .clk_i   (clk_i),
      .por_n_i (por_n_i),
      .idle_o  (queue_idle),
      .strobe_i(strobe),
      .push_i  (bus_wrote),
      .entry_i ({bus_command, bus_write, bus_address, bus_data}),
      .pop_o   (pop),
      .entry_o (entry)
  );

  reg [7:0] data_q;
  reg [6:0] write_address_q;
  reg [1:0] write_q;
  reg       command_q;

  always @(posedge clk_i) begin
    if (pop) {command_q, write_q, write_address_q, data_q} <= entry;
    else {command_q, write_q} <= 3'b000;
  end

  // The address bits are synchronised one by one, so a mix of old and new may pass for a clock.
  // Every change reads the RAM again, so the last read is of the right cell.
  wire sync_idle, reading, next_reading;
  wire [6:0] read_address, next_address;

  sedlcd_sync #(.WIDTH(8), .STAGES(3)) u_sync (
      .clk_i  (clk_i),
      .async_i(d_oe_o[0] ? {1'b1, bus_address} : 8'h00),
      .level_o({reading, read_address}),
      .next_o ({next_reading, next_address}),
      .idle_o (sync_idle)
  );

  // A write has the RAM first, and a read that is due waits for it.
  wire writing = write_q != 2'b00;
  wire new_read = next_reading && (!reading || next_address != read_address);
  reg reset_q, blank_q, read_due_q, fill_q;

  always @(posedge clk_i) begin
    if (!por_n_i) begin
      reset_q    <= 1'b1;
      blank_q    <= 1'b0;
      read_due_q <= 1'b0;
      fill_q     <= 1'b0;
      cell_q     <= 8'h00;
    end else begin
      reset_q    <= 1'b0;
      read_due_q <= new_read || (read_due_q && writing);
      fill_q     <= ram_read_o;
      if (command_q) blank_q <= data_q[0];
      if (fill_q) cell_q <= ram_data_i;
    end
  end

  // Each of the 128 addresses has a byte of RAM, so only a read has to check that the cell exists.
  assign reset_o                    = reset_q;
  assign blank_o                    = blank_q;
  assign {ram_page_o, ram_column_o} = writing ? write_address_q : read_address;
  assign ram_exists_o               = writing || read_address[5:0] < COLUMNS;
  assign ram_write_o                = write_q;
  assign ram_data_o                 = data_q;
  assign ram_read_o                 = read_due_q && !writing;

  wire working = reset_q | command_q | writing | read_due_q | fill_q;

  assign idle_o = !working && queue_idle && sync_idle;

endmodule

`default_nettype wire
