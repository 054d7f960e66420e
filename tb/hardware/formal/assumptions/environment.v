// A part's surroundings: it gives the power-on reset, says what the pins mean on this part, and
// whether they have kept to each assumption so far. The proofs and the mutants' miter share it.
module environment #(
    parameter [8*24-1:0] PART = "sed1565"
) (
    input  wire       tick,
    input  wire       res,
    input  wire       sr1,
    input  wire       sr2,
    input  wire       c86,
    input  wire       ps,
    input  wire       ms,
    input  wire       ei,
    input  wire       cls,
    input  wire       cs1_n,
    input  wire       cs2,
    input  wire       rd_e,
    input  wire       wr_rw,
    input  wire [6:0] a,
    input  wire [7:0] d,

    output wire       powered,    // por_n_i
    output wire       reset,
    output wire       addressed,  // by a chip select that is sampled with A0
    output wire       reading,

    // As on host_timing and strap_timing
    output wire       starts,
    output wire       under_way,
    output wire       ends,
    output wire       byte_ends,
    output wire       switches,
    output wire       orderly,
    output wire       host_on_time,
    output wire       straps_kept
);

  `include "sedlcd_parts.vh"
  `include "bus.vh"

  localparam FAMILY = sedlcd_family(PART);
  localparam NO_CS = sedlcd_has(PART, SEDLCD_NO_CS) != 0;
  localparam NO_CS2 = sedlcd_has(PART, SEDLCD_NO_CS2) != 0 || FAMILY == 1500;
  localparam SERIAL_ONLY = sedlcd_has(PART, SEDLCD_SERIAL_ONLY) != 0;
  localparam DUTY_PINS = sedlcd_has(PART, SEDLCD_DUTY_PINS) != 0;

  reg [7:0] power_on_q = 8'd0;

  always @($global_clock) if (tick) power_on_q <= {power_on_q[6:0], 1'b1};

  assign powered = power_on_q[7];

  wire [1:0] bus = FAMILY == 1500 ? BUS_8080 :
                   FAMILY == 1520 ? (res ? BUS_6800 : BUS_8080) :
                   FAMILY == 1526 ? {sr1, sr2} :
                   SERIAL_ONLY || !ps ? BUS_SERIAL : c86 ? BUS_6800 : BUS_8080;
  wire selected = FAMILY == 1520 || (!cs1_n && (cs2 || NO_CS2));
  wire strobe = selected && (bus == BUS_8080 ? !rd_e || !wr_rw : bus == BUS_6800 && rd_e);

  assign reset     = FAMILY >= 1565 ? !res : bus == BUS_NONE;
  assign addressed = FAMILY != 1520 || NO_CS || !cs1_n;
  assign reading   = strobe && addressed && wr_rw;

  host_timing host_timing (
      .tick,
      .powered,
      .bus,
      .reset,
      .selected,
      .strobe,
      .scl(d[6]),
      .starts,
      .under_way,
      .ends,
      .switches,
      .byte_ends,
      .orderly,
      .on_time(host_on_time)
  );

  strap_timing #(.FAMILY(FAMILY)) strap_timing (
      .tick,
      .powered,
      .reset,
      .res,
      .straps({ms, ei, cls, DUTY_PINS ? a[3:1] : 3'd0}),
      .kept(straps_kept)
  );

endmodule
