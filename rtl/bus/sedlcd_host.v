`default_nettype none

// The host's side of every family that has commands: from the bus pins to a stream of commands and
// the RAM's port. Every port that is not a pin belongs to the system clock.
module sedlcd_host #(
    parameter         PAGES          = 9,    // pages that exist, with the COMS row
    parameter         BUSY_CLOCKS    = 0,    // if not 0, a change of bus resets for this long

    // As on sedlcd_column
    parameter         COLUMNS        = 132,
    parameter         COLUMN_STOP    = 131,
    parameter         HOME_CLEARS    = 1,
    parameter         HOME_ENDS_RMW  = 1,
    parameter         SET_IN_RMW     = 0,

    // As on sedlcd_holder
    parameter [255:0] TWO_BYTE_CODES = 0,
    parameter         STATUS_BUSY    = 1,
    parameter         STATUS_ADC     = 1,
    parameter         STATUS_AWAKE   = 0
) (
    input  wire       clk_i,
    input  wire       por_n_i,
    output wire       idle_o,

    // Pins, as on sedlcd_port
    input  wire [1:0] bus_i,
    input  wire       reset_i,
    input  wire       selected_i,
    input  wire       addressed_i,
    input  wire       a0_i,
    input  wire       rd_e_i,
    input  wire       wr_rw_i,
    input  wire [7:0] d_i,
    output wire [7:0] d_o,
    output wire       d_oe_o,

    // To the decoder
    output wire       reset_o,
    output wire       command_o,
    output wire       home_o,          // that command is E2, the reset command
    output wire       operand_o,
    output wire [7:0] byte_o,          // the command, the operand or the display data

    // The address, as on sedlcd_column
    input  wire [1:0] column_set_i,
    input  wire [7:0] column_value_i,
    input  wire       adc_i,
    input  wire       wrap_i,
    output wire       wrapped_o,
    output wire       modifying_o,
    input  wire [3:0] page_i,

    // The RAM, as on sedlcd_ram
    output wire [7:0] ram_column_o,
    output wire       ram_exists_o,
    output wire       ram_write_o,
    output wire       ram_read_o,
    input  wire [7:0] ram_data_i
);

  wire port_idle, reset_idle, queue_idle;
  wire strobe, bus_write, bus_read, bus_a0, bus_status, operand_due, switching, clear, busy;
  wire [1:0] synced_bus;
  wire [7:0] bus_byte;

  sedlcd_port u_port (
      .clk_i       (clk_i),
      .por_n_i     (por_n_i),
      .idle_o      (port_idle),
      .bus_i       (bus_i),
      .clear_i     (clear),
      .busy_i      (busy),
      .selected_i  (selected_i),
      .addressed_i (addressed_i),
      .a0_i        (a0_i),
      .rd_e_i      (rd_e_i),
      .wr_rw_i     (wr_rw_i),
      .d_i         (d_i),
      .d_oe_o      (d_oe_o),
      .strobe_o    (strobe),
      .write_o     (bus_write),
      .read_o      (bus_read),
      .a0_o        (bus_a0),
      .byte_o      (bus_byte),
      .status_o    (bus_status),
      .synced_bus_o(synced_bus),
      .switching_o (switching)
  );

  sedlcd_reset #(.BUSY_CLOCKS(BUSY_CLOCKS)) u_reset (
      .clk_i  (clk_i),
      .por_n_i(por_n_i),
      .idle_o (reset_idle),
      .reset_i(BUSY_CLOCKS != 0 ? switching : reset_i),
      .bus_i  (synced_bus),
      .clear_o(clear),
      .reset_o(reset_o),
      .busy_o (busy)
  );

  wire pop, is_read, is_operand, is_data;
  wire [7:0] popped_byte;

  sedlcd_queue #(.WIDTH(11)) u_queue (
      .clk_i   (clk_i),
      .por_n_i (por_n_i),
      .idle_o  (queue_idle),
      .strobe_i(strobe),
      .push_i  (bus_write || bus_read),
      .entry_i ({bus_read, operand_due, bus_a0, bus_byte}),
      .pop_o   (pop),
      .entry_o ({is_read, is_operand, is_data, popped_byte})
  );

  // The three commands that every family shares are decoded a clock early, since they lie on the
  // longest paths.
  localparam [7:0] READ_MODIFY_WRITE = 8'hE0, RESET = 8'hE2, END = 8'hEE;

  wire is_command = !is_operand && !is_data;
  reg [7:0] byte_q;
  reg command_q, operand_q, write_q, read_q, begin_rmw_q, end_rmw_q, home_q;

  always @(posedge clk_i) begin
    {command_q, operand_q, write_q, read_q, begin_rmw_q, end_rmw_q, home_q} <= 7'd0;
    if (pop) begin
      byte_q      <= popped_byte;
      command_q   <= is_command;
      operand_q   <= is_operand && !is_read;
      write_q     <= !is_operand && is_data && !is_read;
      read_q      <= is_read;
      begin_rmw_q <= is_command && popped_byte == READ_MODIFY_WRITE;
      end_rmw_q   <= is_command && popped_byte == END;
      home_q      <= is_command && popped_byte == RESET;
    end
  end

  assign command_o = command_q;
  assign home_o    = home_q;
  assign operand_o = operand_q;
  assign byte_o    = byte_q;

  wire column_exists;

  sedlcd_column #(
      .COLUMNS      (COLUMNS),
      .STOP         (COLUMN_STOP),
      .HOME_CLEARS  (HOME_CLEARS),
      .HOME_ENDS_RMW(HOME_ENDS_RMW),
      .SET_IN_RMW   (SET_IN_RMW)
  ) u_column (
      .clk_i      (clk_i),
      .reset_i    (reset_o),
      .write_i    (write_q),
      .read_i     (read_q),
      .begin_rmw_i(begin_rmw_q),
      .end_rmw_i  (end_rmw_q),
      .home_i     (home_q),
      .set_i      (column_set_i),
      .value_i    (column_value_i),
      .adc_i      (adc_i),
      .wrap_i     (wrap_i),
      .wrapped_o  (wrapped_o),
      .modifying_o(modifying_o),
      .cell_o     (ram_column_o),
      .exists_o   (column_exists)
  );

  // After each access or reset, the byte that the next read would load is prefetched. That takes
  // three clocks: the address follows the counter, the RAM is read, and a slot is filled.
  reg page_exists_q, addressing_q, prefetch_q, fill_q;
  reg free_slot_q;

  always @(posedge clk_i) begin
    page_exists_q <= page_i < PAGES[3:0];
    addressing_q  <= reset_o || command_q || write_q || read_q;
    prefetch_q    <= addressing_q && !reset_o;
    fill_q        <= prefetch_q;
    free_slot_q   <= !reset_o && (free_slot_q ^ read_q);
  end

  assign ram_exists_o = page_exists_q && column_exists;
  assign ram_write_o  = write_q;
  assign ram_read_o   = prefetch_q;

  sedlcd_holder #(
      .TWO_BYTE_CODES(TWO_BYTE_CODES),
      .STATUS_BUSY   (STATUS_BUSY),
      .STATUS_ADC    (STATUS_ADC),
      .STATUS_AWAKE  (STATUS_AWAKE)
  ) u_holder (
      .clk_i        (clk_i),
      .strobe_i     (strobe),
      .clear_i      (clear),
      .busy_i       (busy),
      .write_i      (bus_write),
      .read_i       (bus_read),
      .a0_i         (bus_a0),
      .byte_i       (bus_byte),
      .status_i     (bus_status),
      .operand_due_o(operand_due),
      .d_o          (d_o),
      .fill_i       (fill_q),
      .fill_slot_i  (free_slot_q),
      .fill_data_i  (ram_data_i)
  );

  wire working = command_q | operand_q | write_q | read_q | prefetch_q | fill_q;

  assign idle_o = !working && addressing_q == reset_o && queue_idle && port_idle && reset_idle;

endmodule

`default_nettype wire
