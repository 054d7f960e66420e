`default_nettype none

// The LCD drivers (SED1520 datasheet, 3.2.3): the level of each pin, as a code in three bit planes.
//
//   polarity   SEG lit   SEG dark   COM selected   COM other
//      1       0 VDD      2 V2         5 V5          1 V1
//      0       5 V5       3 V3         0 VDD         4 V4
//
// A part with a positive LCD supply has V0 in place of VDD, and VSS in place of V5.
module sedlcd_levels #(
    parameter SEG_WIDTH = 132,        // of the ports
    parameter COM_WIDTH = 65,
    parameter SEG_PINS  = SEG_WIDTH,  // that the part has; the codes of the others are 0
    parameter COM_PINS  = COM_WIDTH,
    parameter POSITIVE  = 0           // a parked glass is at code 5, and not at 0
) (
    // As on sedlcd_core: a pin that the part lacks is never lit or selected
    input  wire                 driving_i,
    input  wire                 polarity_i,
    input  wire [SEG_WIDTH-1:0] seg_lit_i,
    input  wire [COM_WIDTH-1:0] com_selected_i,

    output wire [SEG_WIDTH-1:0] seg_b2_o,
    output wire [SEG_WIDTH-1:0] seg_b1_o,
    output wire [SEG_WIDTH-1:0] seg_b0_o,
    output wire [COM_WIDTH-1:0] com_b2_o,
    output wire [COM_WIDTH-1:0] com_b1_o,
    output wire [COM_WIDTH-1:0] com_b0_o
);

  localparam [SEG_WIDTH-1:0] NO_SEG = 0, EVERY_SEG = ~(~NO_SEG << SEG_PINS);
  localparam [COM_WIDTH-1:0] NO_COM = 0, EVERY_COM = ~(~NO_COM << COM_PINS);

  wire parked_at_5 = POSITIVE != 0 && !driving_i;
  wire high = driving_i && polarity_i;
  wire low = driving_i && !polarity_i;

  // Nothing is lit or selected while the glass is parked.
  assign seg_b2_o = parked_at_5 ? EVERY_SEG : polarity_i ? NO_SEG : seg_lit_i;
  assign seg_b1_o = seg_lit_i ^ (driving_i ? EVERY_SEG : NO_SEG);
  assign seg_b0_o = low || parked_at_5 ? EVERY_SEG : NO_SEG;
  assign com_b2_o = com_selected_i ^ (low || parked_at_5 ? EVERY_COM : NO_COM);
  assign com_b1_o = NO_COM;
  assign com_b0_o = high || parked_at_5 ? EVERY_COM : NO_COM;

endmodule

`default_nettype wire
