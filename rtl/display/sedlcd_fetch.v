`default_nettype none

// Prefetches one line of dots from the RAM, a word a clock, for the row that will show it.
module sedlcd_fetch #(
    parameter SEGMENTS  = 132,  // dots in a line
    parameter PAGE_BITS = 3,    // these three are as on sedlcd_ram
    parameter WORDS     = 24,
    parameter LANES     = 6
) (
    input  wire                     clk_i,
    input  wire                     reset_i,
    output wire                     idle_o,

    input  wire                     fetch_i,
    input  wire [    PAGE_BITS+2:0] line_i,
    input  wire                     coms_i,   // fetch the COMS row instead
    output wire [     SEGMENTS-1:0] dots_o,

    output wire [      PAGE_BITS:0] ram_page_o,
    output wire [$clog2(WORDS)-1:0] ram_word_o,
    output wire                     ram_read_o,
    input  wire                     ram_granted_i,
    input  wire [      8*LANES-1:0] ram_data_i
);

  localparam WORD_BITS = $clog2(WORDS);
  localparam integer LAST_WORD = WORDS - 1;

  reg [  PAGE_BITS:0] page_q;
  reg [          2:0] bit_q;
  reg [WORD_BITS-1:0] word_q;
  reg                 reading_q, arriving_q;
  reg [ SEGMENTS-1:0] dots_q;
  integer lane;

  always @(posedge clk_i) begin
    if (fetch_i) begin
      {page_q, bit_q} <= coms_i ? {1'b1, {PAGE_BITS + 3{1'b0}}} : {1'b0, line_i};
      word_q          <= LAST_WORD[WORD_BITS-1:0];
    end else if (ram_granted_i) begin
      word_q <= word_q - 1'b1;
    end

    if (reset_i) reading_q <= 1'b0;
    else if (fetch_i) reading_q <= 1'b1;
    else if (ram_granted_i && word_q == {WORD_BITS{1'b0}}) reading_q <= 1'b0;

    // Each lane shifts into its own stretch of the line, from its last column to its first.
    arriving_q <= ram_granted_i;
    if (arriving_q) begin
      dots_q <= {dots_q[SEGMENTS-2:0], 1'b0};
      for (lane = 0; lane * WORDS < SEGMENTS; lane = lane + 1) begin
        dots_q[lane*WORDS] <= ram_data_i[8*lane+{29'd0, bit_q}];
      end
    end
  end

  assign dots_o     = dots_q;
  assign ram_page_o = page_q;
  assign ram_word_o = word_q;
  assign ram_read_o = reading_q;
  assign idle_o     = !(fetch_i | reading_q | arriving_q);

endmodule

`default_nettype wire
