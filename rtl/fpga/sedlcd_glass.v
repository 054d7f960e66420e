`default_nettype none

// A glass made of block RAM. A dot is lit if its SEG was lit when its COM was last selected, and a
// row that is no longer selected fades after 63 to 84 ms.
//
// It visits the rows in turn, far faster than the chip scans them, and copies the SEGs into each
// one that is selected. So it needs to know nothing of duty, scan order, static drive or sleep.
module sedlcd_glass #(
    parameter WIDTH  = 132,  // SEG lines, 4 to 200
    parameter HEIGHT = 65    // COM lines, 2 to 65
) (
    input  wire              clk_i,
    input  wire              reset_i,
    input  wire [ WIDTH-1:0] seg_lit_i,
    input  wire [HEIGHT-1:0] com_selected_i,

    input  wire [       7:0] x_i,
    input  wire [       6:0] y_i,
    output wire              dot_o  // two clocks after x_i and y_i
);

  localparam X_BITS = $clog2(WIDTH), Y_BITS = $clog2(HEIGHT);
  localparam integer LAST_X = (WIDTH - 1) | 1, LAST_Y = HEIGHT - 1;

  // The steps of a visit. SEG and COM are sampled in the same clock, so a change of row cannot tear
  // the copy. Picking the visited COM from that sample takes two more.
  localparam SAMPLE = 0, PICKED = 3, DECIDE = 4;
  localparam GROUPS = (HEIGHT + 7) / 8;

  reg  [    DECIDE:0] step_q;  // one-hot, and 0 while the row is written
  reg  [  X_BITS-1:0] x_q;
  reg  [  Y_BITS-1:0] y_q;
  wire [        31:0] y = {{32 - Y_BITS{1'b0}}, y_q};

  reg  [8*GROUPS-1:0] commons_q;
  reg  [  GROUPS-1:0] candidates_q;  // one of each eight
  reg picked_q, selected_q;
  integer i;

  always @(posedge clk_i) begin
    commons_q <= {{8 * GROUPS - HEIGHT{1'b0}}, com_selected_i};
    for (i = 0; i < GROUPS; i = i + 1) candidates_q[i] <= commons_q[8*i+y%8];
    picked_q <= candidates_q[y/8];
    if (step_q[PICKED]) selected_q <= picked_q;
  end

  // Each row is stamped when it is written, in units of 2^20 clocks.
  (* no_rw_check *)
  reg [ 2:0] stamps[0:(1<<Y_BITS)-1];
  reg [22:0] time_q = 0;
  reg [2:0] stamp_q, age_q;
  reg due_q, writing_q, last_x_q;

  wire leave = (step_q[DECIDE] && !due_q) || last_x_q;

  always @(posedge clk_i) begin
    time_q   <= time_q + 1'b1;
    stamp_q  <= stamps[y_q];
    age_q    <= time_q[22:20] - stamp_q;
    due_q    <= picked_q || age_q >= 3'd4;
    last_x_q <= x_q == LAST_X[X_BITS-1:0] - 1'b1;
    x_q      <= writing_q && !last_x_q ? x_q + 1'b1 : {X_BITS{1'b0}};
    if (writing_q) stamps[y_q] <= time_q[22:20];

    if (reset_i) begin
      step_q    <= 1 << SAMPLE;
      writing_q <= 1'b0;
      y_q       <= {Y_BITS{1'b0}};
    end else begin
      step_q    <= {step_q[DECIDE-1:0], leave};
      writing_q <= (step_q[DECIDE] && due_q) || (writing_q && !last_x_q);
      if (leave) y_q <= y_q == LAST_Y[Y_BITS-1:0] ? {Y_BITS{1'b0}} : y_q + 1'b1;
    end
  end

  // The copy shifts out SEG0 first, through enough spare bits to arrive as the writing starts.
  // The RAM's narrowest word is two bits, so dots are stored in pairs.
  localparam LAG = DECIDE - SAMPLE;

  reg [WIDTH+LAG-1:0] line_q;

  (* no_rw_check *)
  reg [1:0] pairs[0:(1<<(Y_BITS+X_BITS-1))-1];
  reg [1:0] pair_q;
  reg odd_q, dot_q;

  always @(posedge clk_i) begin
    line_q <= step_q[SAMPLE] ? {seg_lit_i, {LAG{1'b0}}} : line_q >> 1;
    if (writing_q && !x_q[0]) pairs[{y_q, x_q[X_BITS-1:1]}] <= selected_q ? line_q[1:0] : 2'b00;

    pair_q <= pairs[{y_i[Y_BITS-1:0], x_i[X_BITS-1:1]}];
    odd_q  <= x_i[0];
    dot_q  <= pair_q[odd_q];
  end

  assign dot_o = dot_q;

  wire unused_high_bits = ^{x_i, y_i};  // a small glass needs fewer

endmodule

`default_nettype wire
