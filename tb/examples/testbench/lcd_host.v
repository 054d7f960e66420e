`timescale 1ns / 1ns

// A host controller on the 8080 bus. It resets the chip, polls the status until the reset is over,
// fills the RAM with a chessboard, turns the display on, and reads the first page back.
module lcd_host (
    input wire clk,
    output reg res_n = 0,
    output reg a0 = 0,
    output reg rd_n = 1,
    output reg wr_n = 1,
    inout wire [7:0] d,
    output wire done,
    output reg wrong = 0
);
    localparam [2:0] RESET = 0, POLL = 1, DRAW = 2, TURN_ON = 3, READ_BACK = 4, DONE = 5;
    localparam [7:0] BUSY = 8'h80, RESETTING = 8'h10;
    localparam [7:0] FIRST_COLUMN = 4, LAST_STEP = 135;

    reg [2:0] state = RESET;
    reg [2:0] phase = 0;  // an access takes eight clocks
    reg [3:0] page = 0;
    reg [7:0] step = 0;  // within a page: its address, a dummy access, and 132 columns

    wire [7:0] column = step - FIRST_COLUMN;
    wire [7:0] square = column % 16 < 8 == page[0] ? 8'hFF : 8'h00;
    wire on_page = state == DRAW || state == READ_BACK;
    wire reads = state == POLL || (state == READ_BACK && step >= FIRST_COLUMN - 1);
    wire writes = !reads && (on_page || state == TURN_ON);

    reg [7:0] byte_out;
    always @* begin
        case ({on_page, step})
            {1'b0, 8'd0}: byte_out = 8'h24;  // resistor ratio
            {1'b0, 8'd1}: byte_out = 8'h2F;  // power on
            {1'b0, 8'd2}: byte_out = 8'hAF;  // display on
            {1'b1, 8'd0}: byte_out = {4'hB, page};
            {1'b1, 8'd1}: byte_out = 8'h10;
            {1'b1, 8'd2}: byte_out = 8'h00;
            {1'b1, 8'd3}: byte_out = 8'hE3;  // no operation, where a read has its dummy
            default: byte_out = square;
        endcase
    end
    assign d = writes ? byte_out : 8'bz;
    assign done = state == DONE;

    reg [7:0] byte_in = 0;
    always @(posedge clk) begin
        phase <= phase + 1;
        a0 <= on_page && (reads || step >= FIRST_COLUMN);
        wr_n <= !(writes && phase == 2);
        rd_n <= !(reads && phase >= 2 && phase < 5);
        if (phase == 5) byte_in <= d;
        if (phase == 7) step <= step + 1;

        case (phase == 7 ? state : DONE)
            RESET: begin
                if (step == 5) res_n <= 1;
                if (step == 10) state <= POLL;
            end
            POLL: begin
                step <= 0;
                if ((byte_in & (BUSY | RESETTING)) == 0) state <= DRAW;
            end
            DRAW:
            if (step == LAST_STEP) begin
                step <= 0;
                page <= page == 8 ? 0 : page + 1;
                if (page == 8) state <= TURN_ON;
            end
            TURN_ON:
            if (step == 2) begin
                step  <= 0;
                state <= READ_BACK;
            end
            READ_BACK: begin
                if (step >= FIRST_COLUMN && byte_in !== square) wrong <= 1;
                if (step == LAST_STEP) state <= DONE;
            end
            default: ;
        endcase
    end
endmodule
