// The parts, as constant functions of a part's name. Include this file inside a module.
// A name is a string of up to 24 characters, in lower case. An unknown one has family 0.
//
// A part is a row of sedlcd_lookup: its family, its numbers, and the options that it has.

// Pins
localparam [63:0] SEDLCD_ADDRESS_PINS   = 64'd1 << 0;   // A1-A6, and no commands
localparam [63:0] SEDLCD_BUS_STRAPS     = 64'd1 << 1;   // C86 and P/S
localparam [63:0] SEDLCD_SERIAL_ONLY    = 64'd1 << 2;   // no parallel bus
localparam [63:0] SEDLCD_NO_CS          = 64'd1 << 3;   // no chip select
localparam [63:0] SEDLCD_NO_CS2         = 64'd1 << 4;   // /CS1 alone, in a family that has CS2
localparam [63:0] SEDLCD_CLOCK_STRAP    = 64'd1 << 5;   // CLS, or OSC1 as an input
localparam [63:0] SEDLCD_DUTY_PINS      = 64'd1 << 6;   // sel_i chooses the duty
localparam [63:0] SEDLCD_LONE_MASTER    = 64'd1 << 7;   // a master on its oscillator; no CL
localparam [63:0] SEDLCD_NO_FR          = 64'd1 << 8;   // nor FR or /DOF
localparam [63:0] SEDLCD_SLAVE_ONLY     = 64'd1 << 9;   // no COM or M/S; FR sets the duty
localparam [63:0] SEDLCD_SLAVE_REVERSED = 64'd1 << 10;  // a slave scans its COMs backwards
localparam [63:0] SEDLCD_COMS           = 64'd1 << 11;  // a COM pin for a row of icons
localparam [63:0] SEDLCD_SYNC           = 64'd1 << 12;  // a SYNC pin aligns a slave
localparam [63:0] SEDLCD_INDICATOR      = 64'd1 << 13;  // the static indicator, on FRS
localparam [63:0] SEDLCD_POSITIVE       = 64'd1 << 14;  // a positive LCD supply, parked at VSS

// Commands and status
localparam [63:0] SEDLCD_AD_OPERAND     = 64'd1 << 15;  // AD takes an operand
localparam [63:0] SEDLCD_F8_OPERAND     = 64'd1 << 16;  // F8 takes an operand
localparam [63:0] SEDLCD_WRAP_COMMAND   = 64'd1 << 17;  // FA sets the wraps; FA-FF take operands
localparam [63:0] SEDLCD_COLUMN_WRAP    = 64'd1 << 18;  // column 0 follows the last
localparam [63:0] SEDLCD_COLUMN_IN_RMW  = 64'd1 << 19;  // the column can be set after E0
localparam [63:0] SEDLCD_HOME_PAGE_3    = 64'd1 << 20;  // resets give page 3; E2 keeps the column
localparam [63:0] SEDLCD_RATIO_4        = 64'd1 << 21;  // resets give resistor ratio 4
localparam [63:0] SEDLCD_ADC_STATUS_0   = 64'd1 << 22;  // status D6 is 0 while the ADC is normal
localparam [63:0] SEDLCD_NO_BUSY_STATUS = 64'd1 << 23;  // status D7 is always 0

// The scan. A parked glass has every pin at one rail.
localparam [63:0] SEDLCD_TYPE_AA        = 64'd1 << 24;  // no oscillator, and one clock a row
localparam [63:0] SEDLCD_TYPE_B         = 64'd1 << 25;  // a display clock of twice the rate
localparam [63:0] SEDLCD_FIXED_DUTY     = 64'd1 << 26;  // A8 and A9 do nothing
localparam [63:0] SEDLCD_RESET_PARKS    = 64'd1 << 27;  // parked from a reset to the first row
localparam [63:0] SEDLCD_OFF_PARKS      = 64'd1 << 28;  // display off parks the glass
localparam [63:0] SEDLCD_OFF_SLEEPS     = 64'd1 << 29;  // display off is power save
localparam [63:0] SEDLCD_OFF_HOLDS_COM  = 64'd1 << 30;  // display off keeps the last COM

// The options that every part of a family has
function [63:0] sedlcd_family_options(input [15:0] family);
  case (family)
    1500:    sedlcd_family_options = SEDLCD_ADDRESS_PINS | SEDLCD_CLOCK_STRAP | SEDLCD_SYNC;
    1520:    sedlcd_family_options = SEDLCD_SLAVE_REVERSED;
    1526:    sedlcd_family_options = SEDLCD_SLAVE_REVERSED | SEDLCD_COMS;
    1565:    sedlcd_family_options = SEDLCD_COMS;
    1575:    sedlcd_family_options = SEDLCD_COMS | SEDLCD_SYNC | SEDLCD_RESET_PARKS |
                                     SEDLCD_OFF_PARKS;
    default: sedlcd_family_options = 0;
  endcase
endfunction

// What Epson's SED156x and SED157x share, and what the chips that copy the SED1565 share
localparam [63:0] SEDLCD_EPSON = SEDLCD_BUS_STRAPS | SEDLCD_CLOCK_STRAP | SEDLCD_INDICATOR |
                                 SEDLCD_AD_OPERAND;
localparam [63:0] SEDLCD_COPY = SEDLCD_DUTY_PINS | SEDLCD_LONE_MASTER | SEDLCD_POSITIVE |
                                SEDLCD_F8_OPERAND | SEDLCD_COLUMN_IN_RMW | SEDLCD_RATIO_4 |
                                SEDLCD_RESET_PARKS;

function [64+7*16-1:0] sedlcd_row(input [15:0] family, segments, commons, duty, clock_hz,
                                  osc_clocks, cl_clocks, input [63:0] options);
  sedlcd_row = {options | sedlcd_family_options(family),
                family, segments, commons, duty, clock_hz, osc_clocks, cl_clocks};
endfunction

// A number that depends on the duty pins. 0 stands for a duty that the part lacks.
function [15:0] sedlcd_by_duty(input [2:0] duty_pins,
                               input [15:0] at_65, at_49, at_33, at_55, at_53);
  case (duty_pins)
    3'd0:    sedlcd_by_duty = at_65;
    3'd1:    sedlcd_by_duty = at_49;
    3'd2:    sedlcd_by_duty = at_33;
    3'd3:    sedlcd_by_duty = at_55;
    default: sedlcd_by_duty = at_53;
  endcase
endfunction

// The columns are the family, the SEG pins, the COM pins, the duty, the display clock in Hz, the
// periods of the oscillator and of an external CL in a row, and the options. The build reads the
// name and the family from the first line of each row.
function [64+7*16-1:0] sedlcd_lookup(input [8*24-1:0] name, input [2:0] duty_pins);
  reg [64+7*16-1:0] row;
  begin
    case (name)
      "sed1500":          row = sedlcd_row(1500,  42,  8,  8, 32768, 64, 0, 0);
      "sed1501":          row = sedlcd_row(1500,  40, 10, 10, 32768, 48, 0, 0);
      "sed1502":          row = sedlcd_row(1500,  34, 16, 16, 32768, 32, 0, 0);
      "sed1503":          row = sedlcd_row(1500,  42,  8, 16, 32768, 32, 0, 0);
      "sed1504":          row = sedlcd_row(1500,  42,  6, 12, 32768, 48, 0, 0);
      "sed1500-9":        row = sedlcd_row(1500,  41,  9,  9, 32768, 64, 0, 0);
      "sed1500-11":       row = sedlcd_row(1500,  39, 11, 11, 32768, 48, 0, 0);
      "sed1500-12":       row = sedlcd_row(1500,  38, 12, 12, 32768, 48, 0, 0);
      "sed1500-13":       row = sedlcd_row(1500,  37, 13, 13, 32768, 32, 0, 0);
      "sed1500-14":       row = sedlcd_row(1500,  36, 14, 14, 32768, 32, 0, 0);
      "sed1500-15":       row = sedlcd_row(1500,  35, 15, 15, 32768, 32, 0, 0);
      "sed1500-8-split":  row = sedlcd_row(1500,  42,  4,  8, 32768, 64, 0, 0);
      "sed1500-9-split":  row = sedlcd_row(1500,  42,  5,  9, 32768, 64, 0, 0);
      "sed1500-10-split": row = sedlcd_row(1500,  42,  5, 10, 32768, 48, 0, 0);
      "sed1500-11-split": row = sedlcd_row(1500,  42,  6, 11, 32768, 48, 0, 0);
      "sed1500-13-split": row = sedlcd_row(1500,  42,  7, 13, 32768, 32, 0, 0);
      "sed1500-14-split": row = sedlcd_row(1500,  42,  7, 14, 32768, 32, 0, 0);
      "sed1500-15-split": row = sedlcd_row(1500,  42,  8, 15, 32768, 32, 0, 0);
      "sed1520":          row = sedlcd_row(1520,  61, 16, 32, 18000,  8, 8, SEDLCD_NO_CS);
      "sed1521":          row = sedlcd_row(1520,  80,  0, 32, 18000,  0, 8, SEDLCD_SLAVE_ONLY);
      "sed1520aa":        row = sedlcd_row(1520,  61, 16, 32,  2000,  0, 1, SEDLCD_TYPE_AA);
      "sed1521aa":        row = sedlcd_row(1520,  80,  0, 32,  2000,  0, 1,
                                           SEDLCD_TYPE_AA | SEDLCD_SLAVE_ONLY);
      "sed1526":          row = sedlcd_row(1526,  80, 16, 16,  2900,  2, 2, 0);
      "sed1528":          row = sedlcd_row(1526,  64, 32, 32,  2900,  1, 1, SEDLCD_FIXED_DUTY);
      "sed1526b":         row = sedlcd_row(1526,  80, 16, 16,  5800,  2, 2, SEDLCD_TYPE_B);
      "sed1528b":         row = sedlcd_row(1526,  64, 32, 32,  5800,  1, 1,
                                           SEDLCD_TYPE_B | SEDLCD_FIXED_DUTY);
      "sed1565":          row = sedlcd_row(1565, 132, 64, 65, 22000,  4, 4, SEDLCD_EPSON);
      "sed1566":          row = sedlcd_row(1565, 132, 48, 49, 33000,  8, 4, SEDLCD_EPSON);
      "sed1567":          row = sedlcd_row(1565, 132, 32, 33, 22000,  8, 8, SEDLCD_EPSON);
      "sed1568":          row = sedlcd_row(1565, 132, 54, 55, 33000,  8, 4, SEDLCD_EPSON);
      "sed1569":          row = sedlcd_row(1565, 132, 52, 53, 33000,  8, 4, SEDLCD_EPSON);
      "sed1575":          row = sedlcd_row(1575, 168, 64, 65, 22000,  4, 1, SEDLCD_EPSON);
      "sed1577":          row = sedlcd_row(1575, 200, 32, 33, 22000,  8, 1, SEDLCD_EPSON);

      "sbn1661":          row = sedlcd_row(1520,  61, 16, 32, 18000,  8, 8,
          SEDLCD_NO_CS | SEDLCD_COLUMN_WRAP | SEDLCD_HOME_PAGE_3 | SEDLCD_ADC_STATUS_0 |
          SEDLCD_RESET_PARKS | SEDLCD_OFF_HOLDS_COM);
      "st7565r":          row = sedlcd_row(1565, 132, 64, 65,
          sedlcd_by_duty(duty_pins, 20000, 30000, 20000, 30000, 30000),
          sedlcd_by_duty(duty_pins, 4, 8, 8, 8, 8), 0,
          SEDLCD_COPY | SEDLCD_BUS_STRAPS | SEDLCD_AD_OPERAND | SEDLCD_COLUMN_WRAP |
          SEDLCD_OFF_PARKS);
      "st7565p":          row = sedlcd_row(1565, 132, 64, 65,
          sedlcd_by_duty(duty_pins, 20000, 30000, 20000, 30000, 30000),
          sedlcd_by_duty(duty_pins, 4, 8, 8, 8, 8), 0,
          SEDLCD_COPY | SEDLCD_BUS_STRAPS | SEDLCD_AD_OPERAND | SEDLCD_COLUMN_WRAP);

      // These two datasheets give only frame rates, so the clock rates are inferred.
      "st7567":           row = sedlcd_row(1565, 132, 64, 65,
          sedlcd_by_duty(duty_pins, 19500, 29400, 19800, 33000, 0),
          sedlcd_by_duty(duty_pins, 4, 8, 8, 8, 0), 0,
          SEDLCD_COPY | SEDLCD_BUS_STRAPS | SEDLCD_NO_CS2 | SEDLCD_NO_FR | SEDLCD_COLUMN_WRAP |
          SEDLCD_ADC_STATUS_0 | SEDLCD_NO_BUSY_STATUS | SEDLCD_OFF_PARKS);
      "uc1701":           row = sedlcd_row(1565, 132, 64, 65,
          sedlcd_by_duty(duty_pins, 20020, 29988, 20064, 29920, 0),
          sedlcd_by_duty(duty_pins, 4, 4, 8, 4, 0), 0,
          SEDLCD_COPY | SEDLCD_SERIAL_ONLY | SEDLCD_NO_CS2 | SEDLCD_NO_FR | SEDLCD_AD_OPERAND |
          SEDLCD_WRAP_COMMAND | SEDLCD_OFF_PARKS | SEDLCD_OFF_SLEEPS);

      default:            row = sedlcd_row(   0,   1,  1,  0,     0,  0, 0, 0);
    endcase
    sedlcd_lookup = row;
  end
endfunction

function integer sedlcd_field_at(input [8*24-1:0] name, input [2:0] duty_pins,
                                 input integer index);
  reg [64+7*16-1:0] row;
  begin
    row = sedlcd_lookup(name, duty_pins);
    sedlcd_field_at = {16'd0, row[16*(6-index)+:16]};
  end
endfunction

function integer sedlcd_field(input [8*24-1:0] name, input integer index);
  sedlcd_field = sedlcd_field_at(name, 3'd0, index);
endfunction

// 1 if the part has the option, and otherwise 0
function integer sedlcd_has(input [8*24-1:0] name, input [63:0] option);
  sedlcd_has = (sedlcd_lookup(name, 3'd0) & {option, {7 * 16{1'b0}}}) != 0 ? 1 : 0;
endfunction

// 1500, 1520, 1526, 1565 or 1575: the Epson family that the part belongs to or copies
function integer sedlcd_family(input [8*24-1:0] name);
  sedlcd_family = sedlcd_field(name, 0);
endfunction

function integer sedlcd_segments(input [8*24-1:0] name);
  sedlcd_segments = sedlcd_field(name, 1);
endfunction

// COM pins, without COMS
function integer sedlcd_commons(input [8*24-1:0] name);
  sedlcd_commons = sedlcd_field(name, 2);
endfunction

// 1 or 0
function integer sedlcd_has_coms(input [8*24-1:0] name);
  sedlcd_has_coms = sedlcd_has(name, SEDLCD_COMS);
endfunction

// Rows a frame after a reset, with COMS if it is scanned then
function integer sedlcd_duty(input [8*24-1:0] name);
  sedlcd_duty = sedlcd_field(name, 3);
endfunction

// The nominal rate of osc_i, or of cl_i on a part that has no oscillator
function integer sedlcd_clock_hz(input [8*24-1:0] name);
  sedlcd_clock_hz = sedlcd_field(name, 4);
endfunction

// Periods of osc_i a row after a reset; 0 on a part that has no oscillator
function integer sedlcd_osc_clocks(input [8*24-1:0] name);
  sedlcd_osc_clocks = sedlcd_field(name, 5);
endfunction

// Periods of cl_i a row after a reset, with CLS low if there is one; 0 if CL is no input
function integer sedlcd_cl_clocks(input [8*24-1:0] name);
  sedlcd_cl_clocks = sedlcd_field(name, 6);
endfunction

// The functions above describe a part with duty pins at 1/65. These take the pins, SEL3-SEL1, whose
// codes 0 to 4 select 1/65, 1/49, 1/33, 1/55 and 1/53.

function integer sedlcd_duty_of(input [2:0] duty_pins);
  sedlcd_duty_of = {16'd0, sedlcd_by_duty(duty_pins, 65, 49, 33, 55, 53)};
endfunction

function integer sedlcd_clock_hz_at(input [8*24-1:0] name, input [2:0] duty_pins);
  sedlcd_clock_hz_at = sedlcd_field_at(name, duty_pins, 4);
endfunction

// 1 or 0. A part without duty pins has only code 0.
function integer sedlcd_has_sel(input [8*24-1:0] name, input [2:0] duty_pins);
  if (sedlcd_has(name, SEDLCD_DUTY_PINS) == 0) sedlcd_has_sel = duty_pins == 0 ? 1 : 0;
  else sedlcd_has_sel = duty_pins <= 4 && sedlcd_clock_hz_at(name, duty_pins) != 0 ? 1 : 0;
endfunction

// Bit n is set if a row takes 8 periods of the oscillator at code n.
function [7:0] sedlcd_divides_by_8(input [8*24-1:0] name);
  integer duty_pins;
  for (duty_pins = 0; duty_pins < 8; duty_pins = duty_pins + 1) begin
    sedlcd_divides_by_8[duty_pins] = sedlcd_field_at(name, duty_pins[2:0], 5) == 8;
  end
endfunction
