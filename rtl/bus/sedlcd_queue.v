`default_nettype none

// A two-entry FIFO that carries accesses from the end of a strobe to the system clock.
//
// Two strobes may end three clocks apart, which is also how long an entry takes to cross. A third
// never ends so soon, so two entries never overflow and each pointer is one bit.
//
// Counting the clock that samples the strobe's end as the first, the third must take the entry.
module sedlcd_queue #(
    parameter WIDTH = 8  // bits in an entry
) (
    input  wire             clk_i,
    input  wire             por_n_i,
    output wire             idle_o,

    // Strobe domain: taken as strobe_i falls
    input  wire             strobe_i,
    input  wire             push_i,
    input  wire [WIDTH-1:0] entry_i,

    // System domain
    output wire             pop_o,
    output wire [WIDTH-1:0] entry_o   // valid only with pop_o
);

  reg [WIDTH-1:0] slot0_q, slot1_q;
  reg             write_pointer_q;

  // Every strobe loads the free slot, and only a push moves the pointer past it. That keeps push_i,
  // which settles late, out of the slots' clock enables.
  always @(negedge strobe_i) begin
    if (write_pointer_q) slot1_q <= entry_i;
    else slot0_q <= entry_i;
  end

  // The strobe does not run during power-on, so there the reset is asynchronous.
  wire power_on = !por_n_i;

  always @(negedge strobe_i or posedge power_on) begin
    if (power_on) write_pointer_q <= 1'b0;
    else write_pointer_q <= write_pointer_q ^ push_i;
  end

  // An entry is popped as soon as it has crossed, so the read pointer is just a third stage.
  wire synced_pointer, read_pointer;

  sedlcd_sync #(.STAGES(3)) u_sync (
      .clk_i  (clk_i),
      .async_i(write_pointer_q),
      .level_o(read_pointer),
      .next_o (synced_pointer),
      .idle_o (idle_o)
  );

  // Power-on may move the write pointer, and that is no push.
  assign pop_o   = por_n_i && synced_pointer != read_pointer;
  assign entry_o = read_pointer ? slot1_q : slot0_q;

endmodule

`default_nettype wire
