// One part under proof. The solver chooses every pin, and the ticks of the system clock, in every
// step. A step takes no fixed time, so any order of events can be spelt out in steps. The
// flip-flops start in any state, and only the power-on reset is given.
module bench #(
    parameter [8*24-1:0] PART = "sed1565"
) (
    input wire       tick,
    input wire       res,
    input wire       sr1,
    input wire       sr2,
    input wire       c86,
    input wire       ps,
    input wire       ms,
    input wire       ei,
    input wire       cls,
    input wire       cs1_n,
    input wire       cs2,
    input wire       rd_e,
    input wire       wr_rw,
    input wire [6:0] a,
    input wire [7:0] d,
    input wire       osc,
    input wire       cl,
    input wire       fr,
    input wire       sync,
    input wire       dof_n
);

  `include "sedlcd_parts.vh"

  localparam FAMILY = sedlcd_family(PART);
  localparam SEGMENTS = sedlcd_segments(PART);
  localparam COMMONS = sedlcd_commons(PART) + sedlcd_has_coms(PART);
  localparam POSITIVE = sedlcd_has(PART, SEDLCD_POSITIVE);
  localparam PARALLEL = sedlcd_has(PART, SEDLCD_SERIAL_ONLY) == 0;

  wire powered, reset, addressed, reading, starts, under_way, ends, byte_ends, switches;
  wire orderly, host_on_time, straps_kept, arrive_apart;

  environment #(.PART(PART)) environment (.*);

  wire idle, fr_out, fr_oe, sync_out, sync_oe, row_start;
  wire [1:0] d_oe;
  wire [7:0] d_out;
  wire [199:0] seg_b2, seg_b1, seg_b0;
  wire [64:0] com_b2, com_b1, com_b0;

  sedlcd_chip #(.PART(PART)) chip (
      .clk_i(tick),
      .por_n_i(powered),
      .idle_o(idle),
      .osc_i(osc),
      .res_i(res),
      .sr1_i(sr1),
      .sr2_i(sr2),
      .cs1_n_i(cs1_n),
      .cs2_i(cs2),
      .a_i(a),
      .rd_e_i(rd_e),
      .wr_rw_i(wr_rw),
      .d_i(d),
      .d_o(d_out),
      .d_oe_o(d_oe),
      .c86_i(c86),
      .ps_i(ps),
      .ms_i(ms),
      .ei_i(ei),
      .cls_i(cls),
      .cl_i(cl),
      .fr_i(fr),
      .sync_i(sync),
      .dof_n_i(dof_n),
      .fr_o(fr_out),
      .fr_oe_o(fr_oe),
      .sync_o(sync_out),
      .sync_oe_o(sync_oe),
      .row_start_o(row_start),
      .seg_b2_o(seg_b2),
      .seg_b1_o(seg_b1),
      .seg_b0_o(seg_b0),
      .com_b2_o(com_b2),
      .com_b1_o(com_b1),
      .com_b0_o(com_b0)
  );

  wire own_fr = fr_oe || sedlcd_has(PART, SEDLCD_NO_FR) != 0;
  wire polarity = FAMILY == 1500 ? (sync_oe ? sync_out : sync) : own_fr ? fr_out : fr;

  // The properties

  bus_drive #(.PARALLEL(PARALLEL)) bus_drive (
      .powered,
      .orderly,
      .reading,
      .d_oe
  );

  one_common #(
      .COMMONS(COMMONS),
      .HAS_STATIC_DRIVE(FAMILY == 1520 || FAMILY == 1526),
      .OFF_HOLDS_COM(sedlcd_has(PART, SEDLCD_OFF_HOLDS_COM))
  ) one_common (
      .powered,
      .row_start,
      .seg0({seg_b2[0], seg_b1[0], seg_b0[0]}),
      .com_b2,
      .com_b1,
      .com_b0
  );

  levels #(
      .SEGMENTS(SEGMENTS),
      .COMMONS(COMMONS),
      .FOLLOWS(sedlcd_has(PART, SEDLCD_LONE_MASTER) == 0),
      .POSITIVE(POSITIVE)
  ) levels (
      .tick,
      .powered,
      .straps_kept,
      .polarity,
      .timing_pins({osc, cl, fr, sync, ms, ei, cls}),
      .seg_b2,
      .seg_b1,
      .seg_b0,
      .com_b2,
      .com_b1,
      .com_b0
  );

  ranges #(.PART(PART)) ranges (
      .tick,
      .powered,
      .arrive_apart
  );

  idle_core idle_core (
      .tick,
      .powered,
      .idle,
      .pins({res, sr1, sr2, c86, ps, ms, ei, cls, cs1_n, cs2, rd_e, wr_rw, a, d,
             osc, cl, fr, sync, dof_n})
  );

  if (FAMILY == 1500) begin : g_sed1500
    crossing_sed1500 crossing (
        .tick,
        .host_on_time,
        .starts,
        .under_way,
        .ends,
        .reading,
        .wr_n(wr_rw),
        .d_oe
    );
    assign arrive_apart = 1'b0;
  end else begin : g_commands
    crossing #(.PART(PART)) crossing (
        .tick,
        .powered,
        .host_on_time,
        .starts,
        .under_way,
        .ends,
        .byte_ends,
        .reset,
        .switches,
        .addressed,
        .reading,
        .a0(a[0]),
        .wr_rw,
        .d,
        .d_out,
        .d_oe,
        .arrive_apart
    );
  end

endmodule
