# Five bugs for the scoreboard to catch. Each hides until broken_rtl.sh sends its command.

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
