// The bus is driven only during a selected read, whatever the pins do.
module bus_drive #(
    parameter PARALLEL = 1  // the part has a bus that can be read
) (
    input wire       powered,
    input wire       orderly,
    input wire       reading,
    input wire [1:0] d_oe
);

  only_in_a_read: assert property (!orderly || d_oe == 2'b00 || reading);
  not_at_power_on: assert property (powered || d_oe == 2'b00);

  if (PARALLEL) begin : g_parallel
    driven: cover property (d_oe == 2'b11);
  end

endmodule
