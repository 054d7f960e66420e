// The iCE40 primitives that rtl/fpga uses, as far as it uses them, for simulation and lint.
// They share a file, and take parameters that only the real cells need.
/* verilator lint_off DECLFILENAME */
/* verilator lint_off UNUSEDPARAM */

// The test bench gives the PLL's output rate at its input.
module SB_PLL40_PAD #(
    parameter [3:0] DIVR         = 4'd0,
    parameter [6:0] DIVF         = 7'd0,
    parameter [2:0] DIVQ         = 3'd0,
    parameter [2:0] FILTER_RANGE = 3'd0
) (
    input  wire PACKAGEPIN,
    input  wire RESETB,
    input  wire BYPASS,
    output wire PLLOUTGLOBAL,
    output wire LOCK
);
  assign PLLOUTGLOBAL = PACKAGEPIN;
  assign LOCK = RESETB && !BYPASS;
endmodule

// Version 5.006 of Verilator misorders bit-wise tristate drivers, so fixture_top resolves each pad.
module SB_IO #(
    parameter [5:0] PIN_TYPE = 6'd0,
    parameter [0:0] PULLUP   = 1'b0
) (
    input  wire PACKAGE_PIN,
    input  wire OUTPUT_ENABLE,
    input  wire D_OUT_0,
    output wire D_IN_0
);
  wire unused_by_the_model = OUTPUT_ENABLE ^ D_OUT_0;
  assign D_IN_0 = PACKAGE_PIN;
endmodule

module SB_LUT4 #(
    parameter [15:0] LUT_INIT = 16'd0
) (
    input  wire I0,
    input  wire I1,
    input  wire I2,
    input  wire I3,
    output wire O
);
  assign O = LUT_INIT[{I3, I2, I1, I0}];
endmodule

module SB_GB (
    input  wire USER_SIGNAL_TO_GLOBAL_BUFFER,
    output wire GLOBAL_BUFFER_OUTPUT
);
  assign GLOBAL_BUFFER_OUTPUT = USER_SIGNAL_TO_GLOBAL_BUFFER;
endmodule
