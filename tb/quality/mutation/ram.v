// A techmap that cuts the RAM out of the equivalence proof. Its writes become outputs, so that both
// circuits' RAMs hold the same, and its contents become inputs that both circuits share. The wires
// that nothing drives are the solver's to choose, except `permuted`, which miter.awk ties.
module \$mem_v2 #(
    parameter WIDTH = 1, ABITS = 1, WR_PORTS = 1, RD_PORTS = 1, RD_CLK_ENABLE = 0,
    parameter MEMID = "", SIZE = 0, OFFSET = 0, INIT = 0,
    parameter RD_CLK_POLARITY = 0, RD_TRANSPARENCY_MASK = 0, RD_COLLISION_X_MASK = 0,
    parameter RD_WIDE_CONTINUATION = 0, RD_CE_OVER_SRST = 0,
    parameter RD_ARST_VALUE = 0, RD_SRST_VALUE = 0, RD_INIT_VALUE = 0,
    parameter WR_CLK_ENABLE = 0, WR_CLK_POLARITY = 0, WR_PRIORITY_MASK = 0, WR_WIDE_CONTINUATION = 0
) (
    input  wire                      RD_CLK,
    input  wire                      RD_EN,
    input  wire                      RD_ARST,
    input  wire                      RD_SRST,
    input  wire [         ABITS-1:0] RD_ADDR,
    output wire [         WIDTH-1:0] RD_DATA,
    input  wire [      WR_PORTS-1:0] WR_CLK,
    input  wire [WR_PORTS*ABITS-1:0] WR_ADDR,
    input  wire [WR_PORTS*WIDTH-1:0] WR_EN,
    input  wire [WR_PORTS*WIDTH-1:0] WR_DATA
);

  wire _TECHMAP_FAIL_ = RD_PORTS != 1 || RD_CLK_ENABLE;
  wire permuted;

  // The solver picks one address and what it holds, and what every other holds. So two reads of one
  // address agree, and two reads of different ones need not.
  wire [ABITS-1:0] picked;
  wire [WIDTH-1:0] there, elsewhere;

  assign RD_DATA = !permuted && RD_ADDR == picked ? there : elsewhere;

  (* init = 1'b0 *) wire was;
  wire [WR_PORTS-1:0] writes;

  \$ff #(.WIDTH(1)) level (.D(WR_CLK[0]), .Q(was));

  genvar port;
  for (port = 0; port < WR_PORTS; port = port + 1) begin : g_port
    wire [WIDTH-1:0] enables = WR_EN[port*WIDTH+:WIDTH];
    wire [WIDTH-1:0] data = WR_DATA[port*WIDTH+:WIDTH] & enables;
    wire [ABITS-1:0] address = permuted ? 0 : WR_ADDR[port*ABITS+:ABITS];

    assign writes[port] = WR_CLK[0] && !was && enables != 0;

    (* keep, observed *)
    wire [ABITS+2*WIDTH-1:0] write = writes[port] ? {address, enables, data} : 0;
  end

  // With `permuted` the circuits may number their cells differently. The solver marks any one write,
  // and a later read must be of that cell in both circuits or in neither. The RAM starts as all
  // zeros, so every read then gives both the same.
  wire [$clog2(WR_PORTS+1)-1:0] marked_port;
  wire marks = permuted && marked_port < WR_PORTS && writes[marked_port];
  (* init = {ABITS + 1{1'b0}} *) wire [ABITS:0] mark;
  wire [ABITS:0] next_mark = marks ? {1'b1, WR_ADDR[marked_port*ABITS+:ABITS]} : mark;

  \$ff #(.WIDTH(ABITS + 1)) marker (.D(next_mark), .Q(mark));

  (* keep, observed *)
  wire reads_mark = permuted && mark == {1'b1, RD_ADDR};

endmodule
