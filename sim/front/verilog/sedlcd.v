// Checked LCD controllers for a testbench, under Icarus Verilog (VPI) or Verilator (DPI).
//
// OPTIONS are those of `sedlcd run`, such as "--part sed1565 --png lcd.png". CHIPS is the number of
// chips that they name; bit 0 of cs_n and e is the master's. Tie each input that the host lacks.
//
// There is no `timescale here, so that the testbench's precision stays as it is.

// verilator lint_save
// verilator lint_off DECLFILENAME
// verilator lint_off TIMESCALEMOD

// DPI is SystemVerilog, whatever --default-language says.
`ifdef VERILATOR
`begin_keywords "1800-2012"
`endif

module sedlcd_8080 #(
    parameter OPTIONS = "",
    parameter CHIPS = 1
) (
    input wire res_n,
    input wire [CHIPS-1:0] cs_n,
    input wire a0,
    input wire rd_n,
    input wire wr_n,
    inout wire [7:0] d
);
    sedlcd_bridge #("8080", OPTIONS, CHIPS, CHIPS + 4) u_bridge ({cs_n, wr_n, rd_n, a0, res_n}, d);
endmodule

module sedlcd_6800 #(
    parameter OPTIONS = "",
    parameter CHIPS = 1
) (
    input wire res_n,
    input wire [CHIPS-1:0] cs_n,
    input wire a0,
    input wire [CHIPS-1:0] e,
    input wire rw,
    inout wire [7:0] d
);
    sedlcd_bridge #("6800", OPTIONS, CHIPS, 2 * CHIPS + 3) u_bridge ({e, cs_n, rw, a0, res_n}, d);
endmodule

module sedlcd_serial #(
    parameter OPTIONS = "",
    parameter CHIPS = 1
) (
    input wire res_n,
    input wire [CHIPS-1:0] cs_n,
    input wire a0,
    input wire scl,
    input wire si
);
    wire [7:0] no_d;
    sedlcd_bridge #("serial", OPTIONS, CHIPS, CHIPS + 4) u_bridge ({cs_n, si, scl, a0, res_n}, no_d);
endmodule

module sedlcd_addressed #(
    parameter OPTIONS = "",
    parameter CHIPS = 1
) (
    input wire [CHIPS-1:0] cs_n,
    input wire [6:0] a,
    input wire rd_n,
    input wire wr_n,
    inout wire [7:0] d
);
    sedlcd_bridge #("addressed", OPTIONS, CHIPS, CHIPS + 9) u_bridge ({cs_n, wr_n, rd_n, a}, d);
endmodule

// Joins the pins to the library, whose table of modules names the bits of `pins`.
module sedlcd_bridge #(
    parameter MODULE = "",
    parameter OPTIONS = "",
    parameter CHIPS = 1,
    parameter WIDTH = 1
) (
    input wire [WIDTH-1:0] pins,
    inout wire [7:0] d
);
    wire [WIDTH+7:0] sensed = {pins, d};

`ifndef VERILATOR
    // An x has only pull strength, so that a host which drives D meanwhile can be seen.
    reg [7:0] valid = 8'bz, invalid = 8'bz;
    assign d = valid;
    assign (pull0, pull1) d = invalid;

    // As a parameter, Icarus would end the string at the zeros that pad it to its width.
    reg [$bits(OPTIONS)+7:0] options;
    initial begin
        options = OPTIONS;
        $sedlcd_attach(MODULE, options, CHIPS, sensed, valid, invalid);
    end
`else
    // A delay counts in this module's time unit only if the module is not inlined.
    // verilator no_inline_module

    import "DPI-C" function chandle sedlcd_verilog_open(
        input string name, input string kind, input string options, input int chips,
        input int precision, input int four_state);
    import "DPI-C" function int sedlcd_verilog_answer(input chandle lcd, input longint now);
    import "DPI-C" function longint sedlcd_verilog_sense(
        input chandle lcd, input longint now, input longint levels, input longint unknown);
    import "DPI-C" function void sedlcd_verilog_finish(input chandle lcd, input longint now);
    import "DPI-C" function void sedlcd_verilog_close_all(input chandle unused);

    // In steps of the simulation's precision, whatever time unit this file has inherited.
    function automatic longint now();
        return $c64("VL_TIME_Q()");
    endfunction

    function automatic int precision();
        return $c32("Verilated::threadContextp()->timeprecision()");
    endfunction

    localparam string KIND = MODULE;
    localparam string WORDS = OPTIONS;
    chandle lcd = sedlcd_verilog_open($sformatf("%m"), KIND, WORDS, CHIPS, precision(), 0);
    final sedlcd_verilog_finish(lcd, now());

    // $fatal and $stop abort the process, and run no final block.
    initial $c("Verilated::addExitCb(sedlcd_verilog_close_all, nullptr);");

    // Logic that reads a public variable runs at the start of every eval(), so D is up to date
    // before any clock edge samples it.
    longint zero /*verilator public_flat_rw*/ = 0;
    // verilator lint_off UNUSEDSIGNAL
    int answer;
    longint wake;
    // verilator lint_on UNUSEDSIGNAL
    always_comb answer = sedlcd_verilog_answer(lcd, now() + zero);
    always_comb wake = sedlcd_verilog_sense(lcd, now() + zero, 64'(sensed), 0);

    // There is no x, so data that is not valid shows as its inverse.
    for (genvar line = 0; line < 8; line++) begin : g_line
        assign d[line] = answer[8+line] ? answer[line] ^ answer[16] : 1'bz;
    end

`ifdef VERILATOR_TIMING
    // Sees to it that there is an eval() whenever D may change.
    real steps_a_unit = 10.0 ** -precision() / 1s;
    always @(wake) begin
        if (wake != 0) begin
            fork
                #((wake - now()) / steps_a_unit);
            join_none
        end
    end
`endif
`endif
endmodule

`ifdef VERILATOR
`end_keywords
`endif
// verilator lint_restore
