`default_nettype none

// The 32 COM lines that a SED1521's master would drive, since the SED1521 has none.
//
// FR is valid only once CL has fallen, and so only then is a row's number known. Each row is
// therefore selected for its first low phase of CL.
module sedlcd_commons (
    input  wire        clk_i,
    input  wire        cl_i,
    input  wire        fr_i,
    input  wire        row_start_i,
    output wire [31:0] com_selected_o
);

  reg [2:0] cl_q = 3'b111;
  reg [1:0] fr_q = 2'b11;
  reg [4:0] row_q = 5'd0;
  reg frame_q = 1'b1, started_q = 1'b0, selected_q = 1'b0;

  wire fr = fr_q[1];
  wire falls = cl_q[2:1] == 2'b10;

  always @(posedge clk_i) begin
    cl_q       <= {cl_q[1:0], cl_i};
    fr_q       <= {fr_q[0], fr_i};
    started_q  <= row_start_i || (started_q && !falls);
    selected_q <= falls ? started_q : selected_q && !cl_q[1];
    if (falls) frame_q <= fr;
    if (falls && fr != frame_q) row_q <= 5'd0;
    else if (row_start_i) row_q <= row_q + 5'd1;
  end

  assign com_selected_o = {31'd0, selected_q} << row_q;

endmodule

`default_nettype wire
