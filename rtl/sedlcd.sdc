# Timing constraints for one core's clock crossings. docs/cores.md explains each one.
#
# Define the system clock, set these variables, and source this file once for each core:
#
#   set sedlcd_part         u_lcd/u_part       ;# the instance named u_part in the core
#   set sedlcd_addressed    0                  ;# 1 for the SED1500 family
#   set sedlcd_clock        clk                ;# the name of the clock on clk_i
#   set sedlcd_period       20                 ;# its period, in ns
#   set sedlcd_pins         [get_ports lcd_*]  ;# the ports that feed the core's inputs
#   set sedlcd_strobe_delay 8                  ;# from a pin, through sedlcd_strobe_buffer, in ns
#
# Add the input and output delays of the bus pins yourself, from the part's AC table.

set sedlcd_host $sedlcd_part/u_host
set sedlcd_strobe [string map {/ _} $sedlcd_part]_strobe

# The strobe is a clock. A period of 50 ns allows for strobes and gaps of 25 ns.
if {$sedlcd_addressed} {
    set sedlcd_strobe_pin [get_pins $sedlcd_host/u_decoder/u_strobe/strobe_o]
} else {
    set sedlcd_strobe_pin [get_pins $sedlcd_host/u_port/u_strobe/strobe_o]
}
create_clock -name $sedlcd_strobe -period 50 $sedlcd_strobe_pin

# The two clocks are unrelated, but no crossing is a false path: each signal has to arrive within a
# period, before the flag that announces it has passed its synchroniser.
foreach {sedlcd_from sedlcd_to} [list $sedlcd_strobe $sedlcd_clock $sedlcd_clock $sedlcd_strobe] {
    set_max_delay $sedlcd_period -from [get_clocks $sedlcd_from] -to [get_clocks $sedlcd_to]
    set_false_path -hold -from [get_clocks $sedlcd_from] -to [get_clocks $sedlcd_to]
}

# The same holds from the pins into the system domain, so that events keep their order. Each such
# path ends at a synchroniser, or starts at a strap that changes only during a reset.
set_max_delay $sedlcd_period -from $sedlcd_pins -to [get_clocks $sedlcd_clock]
set_false_path -hold -from $sedlcd_pins -to [get_clocks $sedlcd_clock]

if {$sedlcd_addressed} {
    # Read data is on its way to D while the host is looking.
    set_max_delay $sedlcd_period -from [get_cells $sedlcd_host/cell_q*]
} else {
    # A prefetched byte has to reach D before the next read starts.
    set_max_delay $sedlcd_period -from [get_cells $sedlcd_host/u_holder/slot*_q*]

    # The decoded clear bus_clear has to arrive before the false strobe edge that a change of bus
    # can make. With the bus straps tied, only por_n_i is left of it.
    set_max_delay $sedlcd_strobe_delay -from $sedlcd_pins \
        -to [get_cells [list $sedlcd_host/u_port/started_q* $sedlcd_host/u_port/a0_q*]]

    # The decoded clear count_clear has to end before the first SCL edge after a select, and must
    # not overtake the last edge before a deselect. The shortest tCSS and tCSH are 20 and 40 ns.
    set sedlcd_count [get_cells [list $sedlcd_host/u_port/bit_count_q* $sedlcd_host/u_port/last_bit_q*]]
    set_max_delay [expr {$sedlcd_strobe_delay + 20}] -from $sedlcd_pins -to $sedlcd_count
    set_min_delay [expr {$sedlcd_strobe_delay - 40}] -from $sedlcd_pins -to $sedlcd_count
}
