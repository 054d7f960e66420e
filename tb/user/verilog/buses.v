`ifndef SCALE
`define SCALE 1ns / 1ps
`endif
`timescale `SCALE

// Each module under a host of timed statements. +fight drives D in a read and +eager 1 ns too soon
// after it, +hasty breaks a limit on the serial bus, and +fatal ends in $fatal.
module buses;
    localparam FILES = "--pbm pair.pbm --json pair.json --log 'a pair.log' --wave pair.vcd";
    localparam PADDING = "                                                                        ";

    // Zeros pad the shorter of two strings.
    // verilator lint_off WIDTH
    localparam PART = 1 ? "sed1565" : "st7565r-33";
    localparam PADDED = 1 ? {"--quiet --part=", PART} : {PADDING, FILES};
    // verilator lint_on WIDTH

    reg res_n = 0, a0 = 0, rd_n = 1, wr_n = 1, cs_n = 1, rw = 0, scl = 1, si = 0;
    reg [1:0] e = 0;
    reg [6:0] a = 0;
    reg addressed_cs_n = 1, serial_cs_n = 1;
    reg driving = 0;
    reg [7:0] out = 0;
    wire [7:0] d = driving ? out : 8'bz;

    sedlcd_8080 #(.OPTIONS(PADDED)) u_8080 (.*);
    sedlcd_6800 #(
        .OPTIONS({"--part sed1520,sed1520 --quiet", {8{PADDING}}, FILES}),
        .CHIPS(2)
    ) u_pair (.cs_n(2'b00), .*);
    sedlcd_serial #(.OPTIONS("--part sed1565 --quiet --pbm serial.pbm")) u_serial (
        .cs_n(serial_cs_n), .*);
    sedlcd_addressed #(.OPTIONS("--part sed1500 --quiet")) u_addressed (.cs_n(addressed_cs_n), .*);

    task expect_d(input [7:0] wanted);
        if (d !== wanted) $display("UNEXPECTED: D is %b, not %b, at %t", d, wanted, $realtime);
    endtask

`ifdef VERILATOR
    function [7:0] not_yet(input [7:0] data);
        not_yet = ~data;
    endfunction
    localparam [7:0] FLOATING = 0;
`else
    function [7:0] not_yet(input [7:0] data);
        not_yet = 8'bx;
    endfunction
    localparam [7:0] FLOATING = 8'bz;
`endif

    task write_8080(input [6:0] address, input [7:0] data);
        {a, a0, out, driving} = {address, address[0], data, 1'b1};
        #2us wr_n = 0;
        #2us wr_n = 1;
        #2us driving = 0;
    endtask

    task write_6800(input [1:0] chips, input address, input [7:0] data);
        {rw, a0, out, driving} = {1'b0, address, data, 1'b1};
        #1us e = chips;
        #1us e = 0;
        #1us driving = 0;
    endtask

    task write_serial(input address, input [7:0] data);
        a0 = address;
        for (integer i = 7; i >= 0; i--) begin
            {scl, si} = {1'b0, data[i]};
            #200ns scl = 1;
            if ($test$plusargs("hasty")) #74ns;
            else #200ns;
        end
    endtask

    // tACC8 is 70 ns and tOH8 from 5 to 50 ns.
    task try_8080;
        cs_n = 0;
        write_8080(0, 8'hAF);
        #1us rd_n = 0;
        if ($test$plusargs("fight")) {out, driving} = {8'h41, 1'b1};
        #2ns expect_d(not_yet(8'h40));
        #67ns expect_d(not_yet(8'h40));
        #1ns expect_d(8'h40);
        #100ns {rd_n, driving} = 2'b10;
        #4ns expect_d(8'h40);
        #1ns expect_d(not_yet(8'h40));
        #44ns expect_d(not_yet(8'h40));
        if ($test$plusargs("eager")) {out, driving} = {8'h40, 1'b1};
        #1ns expect_d(FLOATING);
        {out, driving} = {8'h40, 1'b1};
        #1us cs_n = 1;
    endtask

    task try_6800;
        write_6800(2'b11, 0, 8'hB8);
        write_6800(2'b01, 0, 8'hAF);
        rw = 1;
        #1us e = 2'b10;
        #1us expect_d(8'h60);
        e = 0;
        #1us write_6800(2'b10, 0, 8'hAF);
        write_6800(2'b10, 1, 8'h02);
    endtask

    task try_addressed;
        addressed_cs_n = 0;
        repeat (3) write_8080(7'h7F, 8'hFF);
        write_8080(7'h7F, 8'hFE);
        addressed_cs_n = 1;
        #2us addressed_cs_n = 0;
        write_8080(7'h05, 8'h5A);
        #2us rd_n = 0;
        #2us expect_d(8'h5A);
        rd_n = 1;
        #2us addressed_cs_n = 1;
    endtask

    initial begin
        #2us res_n = 1;
        #2us try_8080;
        try_6800;
        try_addressed;
        serial_cs_n = 0;
        write_serial(0, 8'hAF);
        write_serial(1, 8'h04);
        $display("The bench ran to its end.");
        if ($test$plusargs("fatal")) $fatal(1, "as asked");
    end
endmodule
