`default_nettype none

// The display data latch and the common decoder (SED1520 datasheet, 2.3.8): which SEGs are lit and
// which COM is selected. A glass is *parked* when every pin is held at one rail, so that no dot
// sees any voltage.
module sedlcd_drive #(
    parameter SEGMENTS      = 132,  // SEG outputs
    parameter COMMONS       = 64,   // COM outputs, without COMS
    parameter RESET_PARKS   = 0,    // the glass is parked from a reset until the first row
    parameter OFF_PARKS     = 0,    // a display that is off is parked, and not just dark
    parameter OFF_HOLDS_COM = 0     // a display that is off keeps the last COM selected
) (
    input  wire                clk_i,
    input  wire                reset_i,

    // Taken as a row starts (inferred)
    input  wire                start_i,
    input  wire [SEGMENTS-1:0] dots_i,
    input  wire [         6:0] com_index_i,  // selects none if it is past COMMONS
    input  wire                on_i,
    input  wire                inverse_i,
    input  wire                all_lit_i,
    input  wire                static_i,     // select every COM
    input  wire                coms_i,       // and COMS with them
    input  wire                park_i,

    input  wire                save_i,       // parks the glass at once

    output wire                driving_o,    // not parked
    output wire [SEGMENTS-1:0] seg_lit_o,
    output wire [         6:0] com_index_o,
    output wire [   COMMONS:0] com_selected_o
);

  localparam [SEGMENTS-1:0] NO_SEG = {SEGMENTS{1'b0}};
  localparam [6:0] NO_COM = 7'd127;

  reg [SEGMENTS-1:0] latch_q;
  reg [         6:0] com_index_q;
  reg                inverse_q, static_q, static_coms_q, parked_q;

  always @(posedge clk_i) begin
    // A uniform line is an empty latch, inverted or not: a flip-flop's clear costs no logic.
    if (reset_i || start_i) latch_q <= reset_i || !on_i || all_lit_i ? NO_SEG : dots_i;

    if (reset_i) begin
      com_index_q   <= NO_COM;
      inverse_q     <= 1'b0;
      static_q      <= 1'b0;
      static_coms_q <= 1'b0;
      parked_q      <= RESET_PARKS != 0;
    end else if (start_i) begin
      if (on_i || OFF_HOLDS_COM == 0) begin
        com_index_q   <= com_index_i;
        static_q      <= on_i && static_i;
        static_coms_q <= coms_i;
      end
      inverse_q <= on_i && (all_lit_i || inverse_i);
      parked_q  <= park_i || (OFF_PARKS != 0 && !on_i);
    end
  end

  wire [COMMONS-1:0] scanned = {{COMMONS - 1{1'b0}}, driving_o} << com_index_q;
  wire               coms = static_q ? static_coms_q : com_index_q == COMMONS[6:0];

  assign driving_o      = !save_i && !parked_q;
  assign seg_lit_o      = !driving_o ? NO_SEG : inverse_q ? ~latch_q : latch_q;
  assign com_index_o    = com_index_q;
  assign com_selected_o = {driving_o && coms, driving_o && static_q ? {COMMONS{1'b1}} : scanned};

endmodule

`default_nettype wire
