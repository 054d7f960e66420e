// From a host that is on time, each SED1500 write reaches the system clock once, in order and
// intact, and a read shows the addressed cell within 10 clocks. The transfer modes are decoded
// before the crossing, so what a strobe carries is taken from the decoder.
module crossing_sed1500 (
    input wire       tick,
    input wire       host_on_time,
    input wire       starts,
    input wire       under_way,
    input wire       ends,
    input wire       reading,
    input wire       wr_n,
    input wire [1:0] d_oe
);

  localparam READ_TICKS = 10;

  (* probe = "u_decoder.command_o" *) wire command;
  (* probe = "u_decoder.write_o" *) wire [1:0] nibbles;
  (* probe = "u_decoder.address_o" *) wire [6:0] address;
  (* probe = "u_decoder.data_o" *) wire [7:0] data;

  reg [6:0] address_q;
  reg started_write_q;

  always @($global_clock) begin
    address_q <= address;
    if (starts) started_write_q <= !wr_n;
  end

  wire writes = ends && started_write_q;
  wire [2:0] due_kind;
  wire [6:0] due_address;
  wire [7:0] due_data;

  latency #(18) latency (
      .tick,
      .sends(writes),
      .access({command, nibbles, address, data}),
      .due({due_kind, due_address, due_data})
  );

  (* probe = "u_host.command_q" *) wire got_command;
  (* probe = "u_host.ram_write_o" *) wire [1:0] got_nibbles;
  (* probe = "u_host.ram_page_o" *) wire ram_page;
  (* probe = "u_host.ram_column_o" *) wire [5:0] ram_column;
  (* probe = "u_host.ram_data_o" *) wire [7:0] got_data;

  wire [6:0] ram_address = {ram_page, ram_column};

  once_each: assert property (!host_on_time || {got_command, got_nibbles} == due_kind);
  intact: assert property (!host_on_time || due_kind == 3'd0 || got_data == due_data);
  to_its_cell: assert property (!host_on_time || due_kind[1:0] == 2'd0 ||
                                ram_address == due_address);

  // The way back: the last fetch was of this address, and no write has come since

  (* probe = "u_host.ram_read_o" *) wire fetches;
  (* probe = "u_host.ram_data_i" *) wire [7:0] ram_data;
  (* probe = "u_decoder.cell_i" *) wire [7:0] shown;

  reg [7:0] fetched_q;
  reg [6:0] fetched_address_q;
  reg arriving_q, fresh_q = 1'b0;

  always @($global_clock) begin
    if (tick) begin
      arriving_q <= fetches;
      fresh_q    <= got_nibbles == 2'b00 && (fresh_q || fetches);
      if (fetches) fetched_address_q <= ram_address;
      if (arriving_q) fetched_q <= ram_data;
    end
  end

  wire steady = under_way && reading && address == address_q;
  wire waited;

  stopwatch #(READ_TICKS) watch (tick, !steady, waited);

  wire data_due = host_on_time && steady && waited;
  wire is_current = fresh_q && fetched_address_q == address;

  read_is_driven: assert property (!(host_on_time && under_way && reading) || d_oe[0]);
  read_gives_cell: assert property (!data_due || (is_current && shown == fetched_q));

  // The hardest case: a write ends as the one before it arrives.
  write_on_a_write: cover property (host_on_time && writes && due_kind[1:0] != 2'd0);
  command_arrives: cover property (host_on_time && got_command);
  cell_shown: cover property (data_due && shown == 8'hA5);

endmodule
