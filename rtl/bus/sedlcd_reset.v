`default_nettype none

// The reset synchroniser. It catches a pulse of any width, and gives it to the system clock with
// the latency of sedlcd_queue, so that it never overtakes an access that ended just before it.
module sedlcd_reset #(
    // 0: the reset lasts as long as reset_i. Otherwise it lasts one clock, and the bus is busy for
    // this many clocks, 5 or more, from the start of reset_i (SED1520 datasheet, 2.3.12).
    parameter BUSY_CLOCKS = 0
) (
    input  wire       clk_i,
    input  wire       por_n_i,
    output wire       idle_o,
    input  wire       reset_i,  // asynchronous
    input  wire [1:0] bus_i,    // synchronised. With BUSY_CLOCKS, each change is a reset of its own
    output wire       clear_o,  // for the strobe domain's asynchronous clears, from a flip-flop
    output wire       reset_o,  // synchronous
    output wire       busy_o    // asynchronous: the bus takes no access
);

  // This outlasts reset_i by one clock. A display-clock edge acts one clock later than a reset, so
  // the reset thereby covers every edge that was sampled while reset_i was high.
  // It is meant to be both the strobe domain's asynchronous clear and a synchroniser's input.
  /* verilator lint_off SYNCASYNCNET */
  reg caught_q;
  /* verilator lint_on SYNCASYNCNET */

  always @(posedge clk_i or posedge reset_i) begin
    if (reset_i) caught_q <= 1'b1;
    else caught_q <= !por_n_i;
  end

  wire synced, sync_idle, unused_next;

  sedlcd_sync u_sync (
      .clk_i  (clk_i),
      .async_i(caught_q),
      .level_o(synced),
      .next_o (unused_next),
      .idle_o (sync_idle)
  );

  // The registers that a reset clears feed one more stage, the RAM address. So the core is not
  // idle until a reset has lasted two clocks.
  reg [2:0] history_q;
  reg       reset_q;
  wire      reset_d;

  always @(posedge clk_i) begin
    history_q <= {history_q[1:0], synced};
    reset_q   <= !por_n_i || reset_d;
  end

  wire settled = sync_idle && {history_q, caught_q} == {4{reset_i}};

  assign clear_o = caught_q;
  assign reset_o = reset_q;

  generate
    if (BUSY_CLOCKS != 0) begin : g_timed
      localparam BITS = $clog2(BUSY_CLOCKS);
      localparam integer LOAD = BUSY_CLOCKS - 4;

      reg [   1:0] bus_q;
      reg [BITS:0] timer_q;  // a down-counter, whose top bit is cleared by the borrow

      // Edges a clock or two apart make one pulse of caught_q, so they are found in bus_i. A pulse
      // that lies between two clocks shows only in caught_q. Either way this is the third clock.
      assign reset_d = bus_i != bus_q || (synced && !history_q[0]);

      always @(posedge clk_i) begin
        bus_q <= bus_i;
        if (!por_n_i) timer_q <= {BITS + 1{1'b0}};
        else if (reset_d) timer_q <= {1'b1, LOAD[BITS-1:0]};
        else if (timer_q[BITS]) timer_q <= timer_q - 1'b1;
      end

      assign busy_o = caught_q || !sync_idle || timer_q[BITS];
      assign idle_o = settled && !reset_q && !timer_q[BITS];
    end else begin : g_level
      wire unused_bus = ^bus_i;

      assign reset_d = synced;
      assign busy_o  = reset_i;
      assign idle_o  = settled;
    end
  endgenerate

endmodule

`default_nettype wire
