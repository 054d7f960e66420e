`default_nettype none

// What a read returns: the bus holder and the status byte (SED1520 datasheet, 2.3.1.3 and 4.5).
//
// A read may start 30 ns after the last access ended, too soon for the system clock. So the last
// byte written and the status bits are kept in the strobe domain, and RAM is prefetched into a
// ping-pong buffer: the end of a read only has to switch to the slot that holds its byte.
module sedlcd_holder #(
    parameter [255:0] TWO_BYTE_CODES = 0,  // bit n is set if command n takes an operand
    parameter         STATUS_BUSY    = 1,  // D7 is the busy flag, and otherwise 0
    parameter         STATUS_ADC     = 1,  // D6 while the ADC is normal
    parameter         STATUS_AWAKE   = 0   // D3 is high outside power save, and otherwise 0
) (
    input  wire       clk_i,

    // Strobe domain, as on sedlcd_port
    input  wire       strobe_i,
    input  wire       clear_i,
    input  wire       busy_i,
    input  wire       write_i,
    input  wire       read_i,
    input  wire       a0_i,
    input  wire [7:0] byte_i,
    input  wire       status_i,
    output wire       operand_due_o,  // the next byte written is an operand
    output wire [7:0] d_o,

    // System domain
    input  wire       fill_i,
    input  wire       fill_slot_i,    // 0 after a reset, and flipped by each data read
    input  wire [7:0] fill_data_i
);

  // The commands that status shows. D0 of each is the new value.
  localparam [7:0] ADC = 8'hA0, ALL_LIT = 8'hA4, DISPLAY = 8'hAE;

  reg [7:0] written_q;
  reg       was_command_q;
  reg       adc_q, all_lit_q, display_on_q;  // as they were before written_q
  reg       read_last_q;                     // the last access was a read, so a slot is shown
  reg       free_slot_q;

  // Commands are decoded from written_q, which keeps the decoder out of D's setup time.
  wire [7:0] command = {written_q[7:1], 1'b0};
  wire adc = was_command_q && command == ADC ? written_q[0] : adc_q;
  wire all_lit = was_command_q && command == ALL_LIT ? written_q[0] : all_lit_q;
  wire display_on = was_command_q && command == DISPLAY ? written_q[0] : display_on_q;

  assign operand_due_o = was_command_q && TWO_BYTE_CODES[written_q];

  always @(negedge strobe_i or posedge clear_i) begin
    if (clear_i) begin
      written_q     <= 8'h00;
      was_command_q <= 1'b0;
      adc_q         <= 1'b0;
      all_lit_q     <= 1'b0;
      display_on_q  <= 1'b0;
      read_last_q   <= 1'b0;
      free_slot_q   <= 1'b0;
    end else begin
      if (write_i) begin
        written_q     <= byte_i;
        was_command_q <= !a0_i && !operand_due_o;
        adc_q         <= adc;
        all_lit_q     <= all_lit;
        display_on_q  <= display_on;
      end
      read_last_q <= read_i || (read_last_q && !write_i);
      free_slot_q <= free_slot_q ^ read_i;
    end
  end

  reg [7:0] slot0_q, slot1_q;

  always @(posedge clk_i) begin
    if (fill_i) begin
      if (fill_slot_i) slot1_q <= fill_data_i;
      else slot0_q <= fill_data_i;
    end
  end

  wire       busy = STATUS_BUSY != 0 && busy_i;
  wire       awake = STATUS_AWAKE != 0 && (display_on || !all_lit);
  wire [7:0] status = {busy, adc ^ (STATUS_ADC != 0), !display_on, busy_i, awake, 3'b000};
  wire [7:0] held = !read_last_q ? written_q : free_slot_q ? slot0_q : slot1_q;

  assign d_o = status_i ? status : held;

endmodule

`default_nettype wire
