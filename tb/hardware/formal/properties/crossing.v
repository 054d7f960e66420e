// From a host that is on time, each access reaches the system clock once, in order and intact.
module crossing #(
    parameter [8*24-1:0] PART = "sed1565"
) (
    input  wire       tick,
    input  wire       powered,
    input  wire       host_on_time,
    input  wire       starts,
    input  wire       under_way,
    input  wire       ends,
    input  wire       byte_ends,
    input  wire       reset,
    input  wire       switches,
    input  wire       addressed,
    input  wire       reading,
    input  wire       a0,
    input  wire       wr_rw,
    input  wire [7:0] d,
    input  wire [7:0] d_out,
    input  wire [1:0] d_oe,
    output wire       arrive_apart  // so far, accesses have arrived three or more clocks apart
);

  `include "sedlcd_parts.vh"

  localparam FAMILY = sedlcd_family(PART);
  localparam PARALLEL = sedlcd_has(PART, SEDLCD_SERIAL_ONLY) == 0;
  localparam HAS_OPERANDS = FAMILY >= 1565;
  localparam AD_OPERAND = sedlcd_has(PART, SEDLCD_AD_OPERAND) != 0;
  localparam F8_OPERAND = sedlcd_has(PART, SEDLCD_F8_OPERAND) != 0;
  localparam FA_OPERAND = sedlcd_has(PART, SEDLCD_WRAP_COMMAND) != 0;
  localparam [3:0] NONE = 4'b0000;
  localparam [3:0] COMMAND = 4'b1000, OPERAND = 4'b0100, WRITE = 4'b0010, READ = 4'b0001;

  // The accesses, as docs/behaviour.md reads them from the pins

  // The SED1520 is in reset for as long as its core says. That this is 1 us is left to simulation.
  (* probe = "u_host.busy" *) wire busy;
  wire in_reset = FAMILY == 1520 ? busy || switches : reset;

  reg [6:0] serial_q;
  reg scl_q, started_a0_q, started_write_q, accepted_q = 1'b0, operand_due_q = 1'b0;

  wire writes = (ends && accepted_q && started_write_q) || byte_ends;
  wire reads = ends && accepted_q && !started_write_q && started_a0_q;
  wire is_data = byte_ends ? a0 : started_a0_q;
  wire [7:0] written = byte_ends ? {serial_q, d[7]} : d;
  wire [3:0] kind = reads ? READ : !writes ? NONE :
                    operand_due_q ? OPERAND : is_data ? WRITE : COMMAND;
  wire takes_operand = kind == COMMAND &&
                       ((HAS_OPERANDS && written == 8'h81) || (AD_OPERAND && written == 8'hAD) ||
                        (F8_OPERAND && written == 8'hF8) || (FA_OPERAND && written >= 8'hFA));

  always @($global_clock) begin
    scl_q <= d[6];
    if (d[6] && !scl_q) serial_q <= {serial_q[5:0], d[7]};
    if (starts) {started_a0_q, started_write_q} <= {a0, !wr_rw};
    accepted_q    <= !in_reset && (starts ? addressed : accepted_q && under_way);
    operand_due_q <= !in_reset && (writes ? takes_operand : operand_due_q);
  end

  // The strobe's side takes just those

  (* probe = "u_port.strobe_o" *) wire strobe;
  (* probe = "u_port.write_o" *) wire port_writes;
  (* probe = "u_port.read_o" *) wire port_reads;
  (* probe = "u_port.a0_o" *) wire port_a0;
  (* probe = "u_port.byte_o" *) wire [7:0] port_byte;
  (* probe = "u_holder.operand_due_o" *) wire port_operand;

  reg strobe_q = 1'b0;

  always @($global_clock) strobe_q <= strobe;

  wire [1:0] taken = strobe_q && !strobe ? {port_writes, port_reads} : 2'b00;
  wire busy_ok, taken_ok, a0_ok, byte_ok, port_ok;

  lemma busy_in_reset (host_on_time, busy == in_reset, busy_ok);
  lemma taken_once (busy_ok, taken == {writes, reads}, taken_ok);
  lemma a0_taken (taken_ok, taken == 2'b00 || port_a0 == is_data, a0_ok);
  lemma byte_taken (a0_ok, !writes || port_byte == written, byte_ok);
  lemma operand_taken (byte_ok, !writes || port_operand == operand_due_q, port_ok);

  // The system clock's side gets just those

  (* probe = "u_host.command_o" *) wire got_command;
  (* probe = "u_host.operand_o" *) wire got_operand;
  (* probe = "u_column.write_i" *) wire got_write;
  (* probe = "u_column.read_i" *) wire got_read;
  (* probe = "u_host.byte_o" *) wire [7:0] got_byte;
  (* probe = "u_host.reset_o" *) wire got_reset;

  wire [3:0] got = {got_command, got_operand, got_write, got_read};
  wire [3:0] due, odd_crossing;
  wire [7:0] due_byte, unused_parity;
  reg [1:0] lately_q = 2'b00;
  reg was_reset_q = 1'b0, apart_q = 1'b1;

  latency #(12) latency (
      .tick,
      .sends(kind != NONE),
      .access({kind, port_byte}),
      .due({due, due_byte}),
      .parity({odd_crossing, unused_parity})
  );

  assign arrive_apart = powered && apart_q && (got == NONE || lately_q == 2'b00);

  always @($global_clock) begin
    if (powered) apart_q <= arrive_apart;
    if (tick) {lately_q, was_reset_q} <= {lately_q[0], powered && got != NONE, got_reset};
  end

  wire got_ok, apart_ok, all_ok;

  lemma once_each (port_ok, got == due, got_ok);
  lemma three_clocks_apart (got_ok, arrive_apart, apart_ok);
  lemma before_a_reset (apart_ok, !was_reset_q || got == NONE, all_ok);
  intact: assert property (!all_ok || due == NONE || got_byte == due_byte);

  wire showing = accepted_q && (under_way || ends) && !started_write_q && started_a0_q;

  read_back #(.PARALLEL(PARALLEL)) read_back (
      .tick,
      .given(all_ok),
      .in_reset,
      .showing,
      .reads,
      .writes,
      .written(port_byte),
      .odd_reads_crossing((odd_crossing & READ) != NONE),
      .got_read,
      .got_reset,
      .moves(got_command || got_write || got_read),
      .d_out
  );

  read_is_driven: assert property (!(host_on_time && under_way && reading) || d_oe == 2'b11);

  // The hardest cases: an access ends as the one before it arrives, or arrives with a reset.
  if (PARALLEL) begin : g_parallel
    read_on_a_write: cover property (all_ok && reads && due == WRITE);
  end
  write_on_a_reset: cover property (all_ok && got_reset && due == WRITE);

  if (HAS_OPERANDS) begin : g_operands
    operand: cover property (all_ok && got_operand);
  end
  if (FAMILY >= 1526) begin : g_serial
    serial_byte: cover property (all_ok && byte_ends && written == 8'hA5);
  end

endmodule
