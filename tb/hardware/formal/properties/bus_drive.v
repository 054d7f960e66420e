// The bus is driven only during a selected read, whatever the pins do.
module bus_drive (
    input wire       powered,
    input wire       orderly,
    input wire       reading,
    input wire [1:0] d_oe
);

  only_in_a_read: assert property (!orderly || d_oe == 2'b00 || reading);
  not_at_power_on: assert property (powered || d_oe == 2'b00);

  driven: cover property (powered && d_oe == 2'b11);

endmodule
