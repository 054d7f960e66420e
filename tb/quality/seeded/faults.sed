# Seven bugs for the scoreboard to catch. Each hides until broken_rtl.sh sends its command.

# The start line is not added properly.
s/start_line_q + row_q/start_line_q | row_q/
# The reversed COM order is off by one.
s/last_row_q - row_q/last_row_q - 6'd1 - row_q/
# Status always says that ADC is normal.
s/adc ^ (STATUS_ADC != 0)/1'b1/
# The indicator's steady mode blinks.
s/mode_i == STEADY ||/1'b0 ||/
# The volume loses its top bit.
s/volume_q <= code_i\[5:0\]/volume_q <= {1'b0, code_i[4:0]}/
# In reverse video, every COM is selected for one system clock as a row starts.
s/^  wire \[COMMONS-1:0\] scanned =/  reg glitch_q;\
  always @(posedge clk_i) glitch_q <= start_i \&\& inverse_i;\
& {COMMONS{glitch_q}} |/
# On page 5, D is driven only from the third system clock of a read.
/^  sedlcd_port u_port/,/;/s/(d_oe_o)/(prompt_oe)/
s/^  wire port_idle, reset_idle, queue_idle;/&\
  wire prompt_oe;\
  reg [2:0] late_q;\
  always @(posedge clk_i) late_q <= {late_q[1:0], prompt_oe};\
  assign d_oe_o = prompt_oe \&\& (page_i != 4'd5 || late_q[2]);/
s/ && port_idle && reset_idle/& \&\& late_q == {3{prompt_oe}}/
