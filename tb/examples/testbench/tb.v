`timescale 1ns / 1ns

module tb;
    integer period;  // of the host's clock in ns, and so of its write strobe
    reg clk = 0;
    initial begin
        if (!$value$plusargs("period=%d", period)) period = 30;
        forever begin
            #(period - 15) clk = 1;
            #15 clk = 0;
        end
    end

    wire res_n, a0, rd_n, wr_n, done, wrong;
    wire [7:0] d;
    lcd_host u_host (.*);
    sedlcd_8080 #(.OPTIONS("--part sed1565 --strict --png lcd.png")) u_lcd (.cs_n(1'b0), .*);

    always @(posedge done) begin
        $display("The host read back %s.", wrong ? "wrong data" : "its picture");
        $finish;
    end
endmodule
