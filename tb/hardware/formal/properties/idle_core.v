// While a core says that it is idle and its pins stand still, a clock changes nothing. That is why
// a simulator may skip such clocks. It holds whatever the pins did before.
module idle_core (
    input wire        tick,
    input wire        powered,
    input wire        idle,
    input wire [31:0] pins
);

  // Every flip-flop of every clock, and the RAM. They are found in the netlist, so none is missed.
  (* probe = "the core's state" *) wire [1023:0] state;
  (* probe = "the core's next state" *) wire [1023:0] next_state;
  (* probe = "u_ram.write_i" *) wire [1:0] ram_write;

  reg [31:0] pins_q;
  reg has_written_q = 1'b0;

  wire stands = powered && idle && pins == pins_q;

  always @($global_clock) begin
    pins_q <= pins;
    if (powered && ram_write != 2'b00) has_written_q <= 1'b1;
  end

  keeps_its_state: assert property (!stands || next_state == state);

  clocked_after_a_write: cover property (stands && tick && has_written_q);

endmodule
