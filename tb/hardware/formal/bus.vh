// The buses, numbered as the SED1526's SR1 and SR2 select them.
localparam [1:0] BUS_NONE = 2'b00, BUS_8080 = 2'b01, BUS_SERIAL = 2'b10, BUS_6800 = 2'b11;
