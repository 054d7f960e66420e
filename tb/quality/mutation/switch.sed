# Makes the netlist a stand-in for sedlcd_chip that takes its mutant from $MUTANT.
s/^  wire \[15:0\] mutant;/  parameter PART = "";\
  reg [15:0] mutant;\
  initial mutant = $c16("std::atoi(std::getenv(\\"MUTANT\\"))");/
