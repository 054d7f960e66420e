`default_nettype none

// The display RAM. It has one write port and one registered read port, as block RAM has.
//
// The host always gets the RAM at once, and the scan takes the clocks that are left. No clock both
// reads and writes.
//
// A page is cut into lanes of WORDS columns, and a word holds one byte from each lane, so the scan
// reads several dots a clock. Column c is in word c % WORDS of lane c / WORDS.
module sedlcd_ram #(
    parameter PAGE_BITS = 3,    // there are 2**PAGE_BITS whole pages, and the COMS row is the next
    parameter WORDS     = 24,   // words in a page; a multiple of 4 if there are several lanes
    parameter LANES     = 6,    // bytes in a word, up to 8
    parameter NIBBLES   = 0     // each half of a byte can be written alone
) (
    input  wire                     clk_i,

    input  wire [              3:0] page_i,
    input  wire [              7:0] column_i,
    input  wire                     exists_i,      // otherwise it reads 0 and drops writes
    input  wire [              1:0] write_i,       // low, high nibble
    input  wire [              7:0] data_i,
    input  wire                     read_i,        // never together with a write
    output wire [              7:0] data_o,        // in the next clock

    input  wire [      PAGE_BITS:0] scan_page_i,
    input  wire [$clog2(WORDS)-1:0] scan_word_i,
    input  wire                     scan_read_i,
    output wire                     scan_granted_o,
    output wire [      8*LANES-1:0] scan_data_o    // in the clock after a grant
);

  localparam WORD_BITS = $clog2(WORDS);
  localparam ADDRESS_BITS = WORD_BITS + PAGE_BITS;

  // The division is a table, which synthesis reduces to a few LUTs where the operators would become
  // carry chains. An entry is {lane, word / 4}, for four columns. Those past the last lane are
  // never written, and wrap only so that a read of them has a defined value.
  function [64*8-1:0] place_table(input integer groups_a_lane);
    integer group;
    begin
      place_table = 0;
      for (group = 63; group >= 0; group = group - 1) begin
        place_table = place_table << 8;
        place_table[31:0] = place_table[31:0] + 32 * (group / groups_a_lane % LANES) +
                            group % groups_a_lane;
      end
    end
  endfunction

  localparam [64*8-1:0] PLACES = place_table(WORDS / 4);

  wire [7:0] place = LANES == 1 ? {4'd0, column_i[5:2]} : PLACES[{column_i[7:2], 3'd0}+:8];
  wire [2:0] host_lane = place[7:5];
  wire [WORD_BITS-1:0] host_word = {place[WORD_BITS-3:0], column_i[1:0]};

  wire writing = write_i != 2'b00;
  wire for_host = writing || read_i;
  wire [PAGE_BITS:0] page = for_host ? page_i[PAGE_BITS:0] : scan_page_i;
  wire [WORD_BITS-1:0] word = for_host ? host_word : scan_word_i;

  // WORDS is no power of two, and the COMS row fits in the addresses that it leaves at the top.
  wire [ADDRESS_BITS-1:0] address =
      page[PAGE_BITS] ? {{PAGE_BITS{1'b1}}, word} : {word, page[PAGE_BITS-1:0]};
  wire unused_high_bits = ^{page_i, place};

  // Without the attribute, tools build the smaller parts' RAMs from LUTs.
  (* ram_style = "block" *)
  reg [8*LANES-1:0] cells_q[0:(1<<ADDRESS_BITS)-1];
  reg [8*LANES-1:0] word_q;
  integer i, lane;

  initial begin
    for (i = 0; i < 1 << ADDRESS_BITS; i = i + 1) cells_q[i] = {8 * LANES{1'b0}};
  end

  always @(posedge clk_i) begin
    if (writing) begin
      for (lane = 0; lane < LANES; lane = lane + 1) begin
        if (exists_i && host_lane == lane[2:0]) begin
          if (NIBBLES == 0) cells_q[address][8*lane+:8] <= data_i;
          if (NIBBLES != 0 && write_i[0]) cells_q[address][8*lane+:4] <= data_i[3:0];
          if (NIBBLES != 0 && write_i[1]) cells_q[address][8*lane+4+:4] <= data_i[7:4];
        end
      end
    end else if (read_i || scan_read_i) begin
      word_q <= cells_q[address];
    end
  end

  // Bits that do not exist read 0 (inferred): all of a missing cell, and D7-D1 of the COMS row.
  reg [2:0] lane_q;
  reg       has_d0_q, has_byte_q;

  always @(posedge clk_i) begin
    if (read_i) begin
      lane_q     <= host_lane;
      has_d0_q   <= exists_i;
      has_byte_q <= exists_i && !page_i[PAGE_BITS];
    end
  end

  assign data_o         = word_q[8*lane_q+:8] & {{7{has_byte_q}}, has_d0_q};
  assign scan_granted_o = scan_read_i && !for_host;
  assign scan_data_o    = word_q;

endmodule

`default_nettype wire
