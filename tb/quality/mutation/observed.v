// A part's netlist with all that can be seen of it, under the assumptions of the proofs. A mutant is
// equivalent if it never changes an output here, nor a write to the RAM.
//
// As in the proofs, the flip-flops start in any state and the solver chooses every pin in every
// step. The system clock is a level here, since a mutant may invert it.
module observed #(
    parameter [8*24-1:0] PART = "sed1565"
) (
    input  wire [ 15:0] mutant,
    input  wire         clk,
    input  wire [ 31:0] pins,   // as on sim_top
    output wire [827:0] seen,
    output wire         seen_idle,
    output wire         stands  // as in idle_core: no flip-flop may change now
);

  wire res, sr1, sr2, c86, ps, ms, ei, cls, cs1_n, cs2, rd_e, wr_rw;
  wire [6:0] a;
  wire [7:0] d;
  reg clk_q = 1'b0;

  assign {cls, ei, ms, ps, c86, sr2, sr1, res, cs2, cs1_n, wr_rw, rd_e, a, d} = pins[26:0];

  wire tick = clk && !clk_q;
  wire powered, reset, addressed, reading, starts, under_way, ends, byte_ends, switches;
  wire orderly, host_on_time, straps_kept;

  environment #(.PART(PART)) environment (.*);

  // Once an assumption is broken, the part's inputs stand still for ever. Whatever is equal in the
  // two circuits then stays so, which lets the prover merge it.
  reg [33:0] inputs_q;
  reg allowed_q = 1'b1;

  wire allowed = allowed_q && straps_kept && orderly && (powered ? host_on_time : !switches);
  wire [33:0] inputs = allowed ? {powered, clk, pins} : inputs_q;

  always @($global_clock) {clk_q, allowed_q, inputs_q} <= {clk, allowed, inputs};

  wire idle, row_start;
  wire [7:0] read_data;
  wire [1:0] d_oe;
  wire [3:0] timing, timing_oe;
  wire [13:0] settings;
  wire [599:0] seg;
  wire [194:0] com;

  sedlcd_chip chip (
      .mutant, .clk_i(inputs[32]), .por_n_i(inputs[33]), .idle_o(idle),
      .d_i(inputs[7:0]), .a_i(inputs[14:8]), .rd_e_i(inputs[15]), .wr_rw_i(inputs[16]),
      .cs1_n_i(inputs[17]), .cs2_i(inputs[18]), .res_i(inputs[19]), .sr1_i(inputs[20]),
      .sr2_i(inputs[21]), .c86_i(inputs[22]), .ps_i(inputs[23]), .ms_i(inputs[24]),
      .ei_i(inputs[25]), .cls_i(inputs[26]), .osc_i(inputs[27]), .cl_i(inputs[28]),
      .fr_i(inputs[29]), .sync_i(inputs[30]), .dof_n_i(inputs[31]),
      .d_o(read_data), .d_oe_o(d_oe), .row_start_o(row_start),
      .cl_o(timing[0]), .fr_o(timing[1]), .sync_o(timing[2]), .dof_n_o(timing[3]),
      .cl_oe_o(timing_oe[0]), .fr_oe_o(timing_oe[1]), .sync_oe_o(timing_oe[2]),
      .dof_n_oe_o(timing_oe[3]), .frs_o(settings[13]), .bias_o(settings[12]),
      .volume_o(settings[11:6]), .ratio_o(settings[5:3]), .power_o(settings[2:0]),
      .seg_b2_o(seg[599:400]), .seg_b1_o(seg[399:200]), .seg_b0_o(seg[199:0]),
      .com_b2_o(com[194:130]), .com_b1_o(com[129:65]), .com_b0_o(com[64:0])
  );

  // A SED1500 promises its read data only 10 clocks after the strobe starts or A changes.
  `include "sedlcd_parts.vh"

  localparam SLOW_READS = sedlcd_has(PART, SEDLCD_ADDRESS_PINS) != 0;

  wire steady = under_way && reading && a == inputs_q[14:8];
  wire waited;

  stopwatch #(10) watch (tick, !steady, waited);

  // A pin's level cannot be seen while it is not driven.
  wire [7:0] due_data = SLOW_READS && !(allowed && steady && waited) ? 8'd0 : read_data;
  wire [7:0] driven_data = due_data & {{4{d_oe[1]}}, {4{d_oe[0]}}};
  wire [825:0] others = {row_start, driven_data, timing & timing_oe, timing_oe, settings, seg, com};

  assign seen      = {d_oe, inputs[33] ? others : 826'd0};
  assign seen_idle = inputs[33] && idle;
  assign stands    = seen_idle && inputs[31:0] == inputs_q[31:0];

endmodule
