`default_nettype none

// One chip on the iCEBreaker's 24 Pmod pins, or behind its USB port. docs/fpga.md shows the wiring.
module sedlcd_icebreaker #(
    parameter [8*24-1:0] PART   = "sed1565",  // as on sedlcd_core
    parameter [ 8*8-1:0] OUTPUT = "vga",      // or "panel"
    parameter [ 8*8-1:0] BUS    = "default",  // C86 and P/S: "8080" (default), "6800" or "serial"
    parameter [ 8*8-1:0] ROLE   = "default",  // M/S or E/I: "master" (default if it can) or "slave"
    parameter [ 8*8-1:0] CLOCK  = "default",  // CLS or OSC1: "internal" (default) or "external"
    parameter            DUTY   = 0,          // the rows that the duty pins select; 0 is the default

    // Delays, as on sedlcd_delay. `make fpga` works them out from the part's AC limits.
    parameter WRITE_CELLS   = 9,  // on D coming in, which may change soon after the strobe ends
    parameter READ_CELLS    = 0,  // on D going out, which must outlast the strobe
    parameter RELEASE_CELLS = 4   // on the end of its output enable, likewise
) (
    input  wire        clk_12mhz_i,
    input  wire        button_n_i,     // a power-on reset that keeps the RAM
    output wire        led_n_o,        // lit once that reset is over
    inout  wire [23:0] pmod_io,        // 1A, 1B and 2, each in the order 1-4, 7-10
    output wire        indicator_n_o,  // the red LED shows the static indicator
    input  wire        uart_rx_i,
    output wire        uart_tx_o
);

  `include "sedlcd_parts.vh"

  // Only for constants: in an expression, the whole table would become logic.
  function has(input [63:0] option);
    has = sedlcd_has(PART, option) != 0;
  endfunction

  // The code on the duty pins for a number of rows, or 7 if the part has none for it.
  function [2:0] duty_code(input integer rows);
    integer code;
    begin
      duty_code = rows == 0 ? 3'd0 : 3'd7;
      for (code = 0; code < 7; code = code + 1) begin
        if (sedlcd_has_sel(PART, code[2:0]) != 0 && sedlcd_duty_of(code[2:0]) == rows) begin
          duty_code = code[2:0];
        end
      end
    end
  endfunction

  localparam CLK_HZ = 50250000;
  localparam ADDRESSED = has(SEDLCD_ADDRESS_PINS);
  localparam DUTY_PINS = has(SEDLCD_DUTY_PINS);
  localparam BUS_STRAPS = has(SEDLCD_BUS_STRAPS);
  localparam SERIAL_ONLY = has(SEDLCD_SERIAL_ONLY);
  localparam PANEL = OUTPUT == "panel";
  localparam SERIAL = BUS == "serial" || SERIAL_ONLY;
  localparam MASTER = ROLE != "slave" && !has(SEDLCD_SLAVE_ONLY);
  localparam EXTERNAL = CLOCK == "external";
  localparam OSC_FROM_PAD = ADDRESSED && (EXTERNAL || !MASTER);
  localparam [2:0] SEL = duty_code(DUTY);
  localparam integer ROWS = DUTY_PINS ? sedlcd_duty_of(SEL) : sedlcd_duty(PART);

  generate
    if (!PANEL && OUTPUT != "vga") begin : g_bad_output
      sedlcd_error_OUTPUT_must_be_vga_or_panel u_error ();
    end
    if (BUS != "default" && BUS != "8080" && BUS != "6800" && BUS != "serial") begin : g_bad_bus
      sedlcd_error_BUS_must_be_8080_6800_or_serial u_error ();
    end
    if (ROLE != "default" && ROLE != "master" && ROLE != "slave") begin : g_bad_role
      sedlcd_error_ROLE_must_be_master_or_slave u_error ();
    end
    if (CLOCK != "default" && CLOCK != "internal" && !EXTERNAL) begin : g_bad_clock
      sedlcd_error_CLOCK_must_be_internal_or_external u_error ();
    end
    if (BUS != "default" && (SERIAL_ONLY ? BUS != "serial" : !BUS_STRAPS)) begin : g_no_bus_strap
      sedlcd_error_BUS_is_no_strap_of_this_part u_error ();
    end
    if (CLOCK != "default" && !has(SEDLCD_CLOCK_STRAP)) begin : g_no_clock_strap
      sedlcd_error_CLOCK_is_no_strap_of_this_part u_error ();
    end
    if (DUTY != 0 && (!DUTY_PINS || SEL == 3'd7)) begin : g_bad_duty
      sedlcd_error_DUTY_cannot_be_selected_on_this_part u_error ();
    end
    if (ROLE == "master" && !MASTER) begin : g_no_master
      sedlcd_error_ROLE_of_this_part_is_always_slave u_error ();
    end
    if (ROLE == "slave" && has(SEDLCD_LONE_MASTER)) begin : g_no_slave
      sedlcd_error_ROLE_of_this_part_is_always_master u_error ();
    end
    if (OSC_FROM_PAD && PANEL) begin : g_no_pins
      sedlcd_error_OUTPUT_panel_leaves_this_part_no_pins_for_a_clock_or_SYNC u_error ();
    end
  endgenerate

  wire clk, por_n, oscillator, unused_flip;

  sedlcd_clocking u_clocking (
      .clk_12mhz_i(clk_12mhz_i),
      .button_n_i (button_n_i),
      .clk_o      (clk),
      .por_n_o    (por_n)
  );

  assign led_n_o = !por_n;

  // An unknown part has no rate, and sedlcd_core refuses it.
  localparam CLOCK_HZ = sedlcd_clock_hz_at(PART, SEL);

  sedlcd_divider #(.HALF_PERIOD(CLOCK_HZ == 0 ? 2 : CLK_HZ / 2 / CLOCK_HZ)) u_oscillator (
      .clk_i (clk),
      .wave_o(oscillator),
      .flip_o(unused_flip)
  );

  // pad       0-7  8   9    10   11   12   13       14       15   16  17  18    19-21    22-23
  //           D    A0  /RD  /WR  /CS  CS2  RES SR1  SR2 DOF  DIR  CL  FR  SYNC  picture  panel
  // with A1-A6                        A1   A2       A3            A4  A5  A6             or CL, SYNC
  localparam SI = 7, A0 = 8, DOF_N = 14;
  localparam CL = ADDRESSED ? 22 : 16, FR = 17, SYNC = ADDRESSED ? 23 : 18;

  wire [23:0] in, out, drive;

  genvar pad;
  generate
    for (pad = 0; pad < 24; pad = pad + 1) begin : g_pmod
      // The pins that the end of the strobe takes are delayed to match it.
      sedlcd_pad #(
          .IN_CELLS ((SERIAL ? pad == SI || pad == A0 : pad < 8) ? WRITE_CELLS : 0),
          .OUT_CELLS(pad < 8 ? READ_CELLS : 0)
      ) u_pad (
          .pad_io (pmod_io[pad]),
          .out_i  (out[pad]),
          .drive_i(drive[pad]),
          .in_o   (in[pad])
      );
    end
  endgenerate

  // The pads have the bus until the host behind the USB port takes it.
  wire usb;
  wire [5:0] usb_control;
  wire [6:0] usb_a;
  wire [7:0] usb_d, d;
  wire [1:0] d_oe;
  wire drive_low, drive_high;  // the nibbles of D
  wire rd_e, wr_rw, cs1_n, cs2, res_sr1, sr2;

  assign {sr2, res_sr1, cs2, cs1_n, wr_rw, rd_e} = usb ? usb_control : in[14:9];

  wire [6:0] a = usb ? usb_a : {in[18:16], in[14:12], in[A0]};
  wire outside_clock = usb ? oscillator : in[CL];

  sedlcd_release #(.CELLS(RELEASE_CELLS)) u_release (
      .enable_i (d_oe[0]),
      .isolate_i(usb),
      .drive_o  (drive_low)
  );

  wire cl, cl_oe, fr, fr_oe, sync, sync_oe, dof_n, dof_n_oe, frs;
  wire [4:0] picture;
  wire unused_pads = ^in[23:15];  // those that are outputs

  assign out[15:0]   = {drive_low, dof_n, 6'd0, d};
  assign drive[15:0] = {1'b1, dof_n_oe, 6'd0, {4{drive_high}}, {4{drive_low}}};

  generate
    if (!ADDRESSED) begin : g_commands
      assign drive_high   = drive_low;
      assign out[23:16]   = {picture, sync, fr, cl};
      assign drive[23:16] = {PANEL, PANEL, 3'b111, sync_oe, fr_oe, cl_oe};
    end else begin : g_addressed
      // Its 4-bit modes leave the high nibble off.
      sedlcd_release #(.CELLS(RELEASE_CELLS)) u_release (
          .enable_i (d_oe[1]),
          .isolate_i(usb),
          .drive_o  (drive_high)
      );
      wire unused_fr_oe = fr_oe;
      assign out[23:16]   = {PANEL ? picture[4:3] : {sync, cl}, picture[2:0], 3'b000};
      assign drive[23:16] = {PANEL ? 2'b11 : {sync_oe, cl_oe && !OSC_FROM_PAD}, 6'b111000};
    end
  endgenerate

  wire core_por_n, row_start;
  wire [199:0] seg_lit;
  wire [64:0] com_selected;
  wire [12:0] unused_supply;
  wire [6:0] unused_com_index;
  wire unused_idle, unused_polarity, unused_driving;

  sedlcd_core #(.PART(PART), .CLK_HZ(CLK_HZ)) u_core (
      .clk_i         (clk),
      .por_n_i       (core_por_n),
      .idle_o        (unused_idle),
      .osc_i         (OSC_FROM_PAD ? outside_clock : oscillator),
      .res_i         (res_sr1),
      .sr1_i         (res_sr1),
      .sr2_i         (sr2),
      .cs1_n_i       (cs1_n),
      .cs2_i         (cs2),
      .a_i           (a),
      .rd_e_i        (rd_e),
      .wr_rw_i       (wr_rw),
      .d_i           (usb ? usb_d : in[7:0]),
      .d_o           (d),
      .d_oe_o        (d_oe),
      .c86_i         (BUS == "6800"),
      .ps_i          (!SERIAL),
      .ms_i          (MASTER),
      .ei_i          (!MASTER),
      .cls_i         (!EXTERNAL),
      .sel_i         (SEL),
      .cl_i          (outside_clock),
      .cl_o          (cl),
      .cl_oe_o       (cl_oe),
      .fr_i          (in[FR]),
      .fr_o          (fr),
      .fr_oe_o       (fr_oe),
      .sync_i        (in[SYNC]),
      .sync_o        (sync),
      .sync_oe_o     (sync_oe),
      .dof_n_i       (in[DOF_N]),
      .dof_n_o       (dof_n),
      .dof_n_oe_o    (dof_n_oe),
      .frs_o         (frs),
      .power_o       (unused_supply[2:0]),
      .ratio_o       (unused_supply[5:3]),
      .volume_o      (unused_supply[11:6]),
      .bias_o        (unused_supply[12]),
      .row_start_o   (row_start),
      .seg_lit_o     (seg_lit),
      .com_selected_o(com_selected),
      .com_index_o   (unused_com_index),
      .polarity_o    (unused_polarity),
      .driving_o     (unused_driving)
  );

  // The static indicator hangs between FRS and the pin that flips once a frame.
  localparam HAS_INDICATOR = has(SEDLCD_INDICATOR), HAS_SYNC = has(SEDLCD_SYNC);

  wire frame = HAS_SYNC ? (MASTER ? sync : in[SYNC]) : MASTER ? fr : in[FR];
  reg [1:0] indicator_q = 2'b00;  // a synchroniser
  wire indicator = indicator_q[1];

  always @(posedge clk) indicator_q <= {indicator_q[0], HAS_INDICATOR && frs != frame};

  assign indicator_n_o = !indicator;

  wire peek, dot;
  wire [7:0] peek_x;
  wire [6:0] peek_y;

  sedlcd_picture #(
      .SEGMENTS (sedlcd_segments(PART)),
      .COMMONS  (DUTY_PINS ? ROWS - 1 : sedlcd_commons(PART)),
      .HAS_COMS (sedlcd_has_coms(PART)),
      .BACKWARDS(!MASTER && has(SEDLCD_SLAVE_REVERSED)),
      .PANEL    (PANEL),
      .CLK_HZ   (CLK_HZ)
  ) u_picture (
      .clk_i         (clk),
      .reset_i       (!por_n),
      .seg_lit_i     (seg_lit),
      .com_selected_i(com_selected),
      .indicator_i   (indicator),
      .cl_i          (in[CL]),
      .fr_i          (in[FR]),
      .row_start_i   (row_start),
      .pins_o        (picture),
      .peek_i        (peek),
      .x_i           (peek_x),
      .y_i           (peek_y),
      .dot_o         (dot)
  );

  // What sim/bench/port/identity.c reads. Bus 3 means that no strap sets it.
  localparam [7:0] PROTOCOL_VERSION = 8'd1;
  localparam [7:0] BUS_CODE = SERIAL ? 8'd2 : BUS == "6800" ? 8'd1 : BUS_STRAPS ? 8'd0 : 8'd3;

  sedlcd_usb_host #(
      .IDENTITY({32'd0, PART, ROWS[7:0], 7'd0, MASTER, BUS_CODE, PROTOCOL_VERSION}),
      .CLK_HZ  (CLK_HZ)
  ) u_usb_host (
      .clk_i      (clk),
      .reset_i    (!por_n),
      .rx_i       (uart_rx_i),
      .tx_o       (uart_tx_o),
      .has_bus_o  (usb),
      .por_n_o    (core_por_n),
      .control_o  (usb_control),
      .a_o        (usb_a),
      .d_o        (usb_d),
      .d_i        (d),
      .d_oe_i     (d_oe),
      .peek_o     (peek),
      .x_o        (peek_x),
      .y_o        (peek_y),
      .dot_i      (dot),
      .indicator_i(indicator)
  );

endmodule

`default_nettype wire
