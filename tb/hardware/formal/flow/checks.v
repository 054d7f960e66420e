// A techmap that makes each assertion and cover a gate, whose output is high when it fails or is
// reached. link.jq connects the outputs of those that are wanted.

module \$assert (
    input wire A,
    input wire EN
);

  wire fails;

  \$_ANDNOT_ _TECHMAP_REPLACE_ (.A(EN), .B(A), .Y(fails));

endmodule

module \$cover (
    input wire A,
    input wire EN
);

  wire reached;

  \$_AND_ _TECHMAP_REPLACE_ (.A(EN), .B(A), .Y(reached));

endmodule
