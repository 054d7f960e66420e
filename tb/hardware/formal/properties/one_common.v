// At most one COM, with COMS, is selected outside static drive, whatever the pins do.
module one_common #(
    parameter COMMONS          = 65,  // with COMS
    parameter HAS_STATIC_DRIVE = 0,
    parameter OFF_HOLDS_COM    = 0
) (
    input wire        powered,
    input wire        row_start,
    input wire [ 2:0] seg0,
    input wire [64:0] com_b2,
    input wire [64:0] com_b1,
    input wire [64:0] com_b0
);

  // A COM at either rail is selected, unless the glass is parked there, and SEG0 with it.
  wire [64:0] selected;

  for (genvar pin = 0; pin < 65; pin = pin + 1) begin : g_com
    wire [2:0] level = {com_b2[pin], com_b1[pin], com_b0[pin]};
    assign selected[pin] = pin < COMMONS && (level == 3'd5 || level == 3'd0) && level != seg0;
  end

  wire several = (selected & (selected - 1'b1)) != 0;

  // Static drive is taken as a row starts, and held for that row. With OFF_HOLDS_COM it is also
  // held through the rows that start with the display off.
  wire static_row;

  if (HAS_STATIC_DRIVE && COMMONS != 0) begin : g_static
    (* probe = "u_decoder.static_o" *) wire static_drive;
    (* probe = "u_decoder.on_o" *) wire on;
    reg static_drive_q, takes_q, row_start_q, static_row_q = 1'b0;

    assign static_row = row_start && !row_start_q && takes_q ? static_drive_q : static_row_q;

    always @($global_clock) begin
      {static_drive_q, row_start_q, static_row_q} <= {static_drive, row_start, static_row};
      takes_q <= on || !OFF_HOLDS_COM;
    end

    all_selected: cover property (powered && &selected[15:0]);
  end else begin : g_scanned
    assign static_row = 1'b0;
  end

  if (COMMONS != 0) begin : g_commons
    at_most_one: assert property (!powered || static_row || !several);

    one_selected: cover property (powered && !static_row && selected != 0);
  end

endmodule
