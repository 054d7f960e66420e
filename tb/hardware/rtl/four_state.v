// Under a four-state simulator, no output of a part is ever X or Z after power-on, whatever its
// pins do, and the part always comes to be idle. The rows and reads are counted to show that the traffic reached the outputs.
module four_state;

  parameter [8*24-1:0] PART = "sed1565";
  parameter STEPS = 3000;

  `include "sedlcd_parts.vh"

  localparam FAMILY = sedlcd_family(PART);
  localparam SERIAL_ONLY = sedlcd_has(PART, SEDLCD_SERIAL_ONLY);

  reg clk = 1'b0, por_n = 1'b1, osc = 1'b0, frame = 1'b1;
  reg res = 1'b1, cs_n, rd_e = 1'b1, wr_rw = 1'b1, master, cls = 1'b0;
  reg [1:0] bus = 2'b01;
  reg [6:0] a = 7'd0;
  reg [7:0] d = 8'd0;

  wire idle, row_start;
  wire [7:0] read_data;
  wire [1:0] d_oe;
  wire [8:0] timing;
  wire [12:0] supply;
  wire [599:0] seg;
  wire [194:0] com;

  sedlcd_chip #(.PART(PART)) u_chip (
      .clk_i(clk), .por_n_i(por_n), .idle_o(idle), .osc_i(osc),
      .res_i(res), .sr1_i(bus[1] && res), .sr2_i(bus[0] && res), .cs1_n_i(cs_n), .cs2_i(1'b1),
      .a_i(a), .rd_e_i(rd_e), .wr_rw_i(wr_rw), .d_i(d), .d_o(read_data), .d_oe_o(d_oe),
      .c86_i(bus[1]), .ps_i(bus[0]), .ms_i(master), .ei_i(!master), .cls_i(cls),
      .cl_i(osc), .fr_i(frame), .sync_i(frame), .dof_n_i(1'b1),
      .cl_o(timing[0]), .fr_o(timing[1]), .sync_o(timing[2]), .dof_n_o(timing[3]),
      .cl_oe_o(timing[4]), .fr_oe_o(timing[5]), .sync_oe_o(timing[6]), .dof_n_oe_o(timing[7]),
      .frs_o(timing[8]), .row_start_o(row_start),
      .power_o(supply[2:0]), .ratio_o(supply[5:3]), .volume_o(supply[11:6]), .bias_o(supply[12]),
      .seg_b2_o(seg[599:400]), .seg_b1_o(seg[399:200]), .seg_b0_o(seg[199:0]),
      .com_b2_o(com[194:130]), .com_b1_o(com[129:65]), .com_b0_o(com[64:0])
  );

  integer seed = 1, step, rows = 0, reads = 0, unknown = 0, on_fall = 0, restless = 0;

  function one_in(input integer n);
    one_in = $random(seed) % n == 0;
  endfunction

  wire [828:0] outputs = {idle, row_start, read_data, d_oe, timing, supply, seg, com};

  // Nothing may act on the system clock's falling edge.
  task pulse_clock;
    reg [828:0] while_high;
    begin
      #9 clk = 1'b1;
      #10 while_high = outputs;
      clk = 1'b0;
      #1 on_fall = on_fall + (outputs !== while_high);
    end
  endtask

  task check;
    if (^outputs === 1'bx) begin
      unknown = unknown + 1;
    end
  endtask

  // The longest piece of work is a line fetch or the SED1520's reset. Once the part is idle, a further
  // clock must change nothing.
  task settle;
    integer clocks;
    reg [828:0] when_idle;
    begin
      #1 check;
      for (clocks = 0; idle === 1'b0 && clocks < 64; clocks = clocks + 1) begin
        pulse_clock;
        check;
        rows = rows + row_start;
      end
      when_idle = outputs;
      pulse_clock;
      if (idle === 1'b0 || outputs !== when_idle) begin
        restless = restless + 1;
        step = STEPS;
      end
      reads = reads + d_oe[0];
    end
  endtask

  // Random bytes seldom switch the display on, and until then it hides the RAM and the line fetch.
  task send(input [7:0] code);
    if (SERIAL_ONLY) send_serial(code);
    else send_parallel(code);
  endtask

  task send_serial(input [7:0] code);
    integer i;
    begin
      settle;
      {cs_n, a[0]} = 2'b10;
      for (i = 7; i >= 0; i = i - 1) begin
        settle;
        {cs_n, d[7:6]} = {1'b0, code[i], 1'b0};
        settle;
        d[6] = 1'b1;
      end
    end
  endtask

  task send_parallel(input [7:0] code);
    reg is_6800;
    begin
      settle;
      is_6800 = FAMILY == 1520 ? res : bus[1];
      rd_e = !is_6800;
      settle;
      wr_rw = !is_6800;
      settle;
      {cs_n, a, d} = {8'd0, code};
      settle;
      wr_rw = 1'b0;
      settle;
      rd_e = 1'b1;
      settle;
      {rd_e, wr_rw} = is_6800 ? 2'b00 : 2'b11;
      settle;
    end
  endtask

  task wake;
    begin
      send(8'hAB);  // oscillator on
      send(8'hAF);  // display on
      send(8'hE0);  // read-modify-write, and its end
      send(8'hEE);
      send(8'hAD);  // the indicator blinks
      send(8'h01);
    end
  endtask

  // One pin group moves at a time, so that nothing races.
  task move_a_pin;
    if (one_in(3)) osc = !osc;
    else if (one_in(3)) rd_e = !rd_e;
    else if (one_in(3)) wr_rw = !wr_rw;
    else if (one_in(cs_n ? 2 : 20)) cs_n = !cs_n;
    else if (!res && one_in(2)) cls = !cls;
    else if (one_in(res ? 200 : 2)) res = !res;
    else if (one_in(100)) bus = one_in(3) ? 2'b10 : {one_in(2), 1'b1};
    else if (one_in(50)) frame = !frame;
    else {a, d} = $random(seed);
  endtask

  initial begin
    // A slave is selected from the start, so that no edge of /CS clears anything.
    master = !$test$plusargs("slave");
    cs_n = master;
    #1 por_n = 1'b0;
    repeat (8) pulse_clock;
    por_n = 1'b1;
    for (step = 0; step < STEPS; step = step + 1) begin
      if (step % 500 == 0) wake;
      settle;
      move_a_pin;
    end
    $display("%0d unknown, %0d changed by a falling clock and %0d not idle, in %0d rows and %0d reads",
             unknown, on_fall, restless, rows, reads);
    $finish;
  end

endmodule
