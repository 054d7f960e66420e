`timescale 1ns / 1ns

// The example's host and chip with no delay in them, for main.cpp to clock.
module clocked (
    input  wire clk,
    output wire done,
    output wire wrong
);
    wire res_n, a0, rd_n, wr_n;
    wire [7:0] d;
    lcd_host u_host (.*);
    sedlcd_8080 #(.OPTIONS("--part sed1565 --strict --quiet")) u_lcd (.cs_n(1'b0), .*);
endmodule
