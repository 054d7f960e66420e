/* One access by the host, as the chip understood it. */
#ifndef MODEL_ACCESS_H
#define MODEL_ACCESS_H

#include <stdint.h>

enum sed_access_kind {
    SED_ACCESS_COMMAND,
    SED_ACCESS_OPERAND, /* the second byte of `command` */
    SED_ACCESS_WRITE,
    SED_ACCESS_READ,
    SED_ACCESS_STATUS,
    SED_ACCESS_ADDRESS, /* an address strobe in a 1-bus mode of the SED1500 */
};

enum sed_command {
    SED_COMMAND_UNKNOWN,
    SED_COMMAND_TEST,
    SED_COMMAND_COLUMN,
    SED_COMMAND_COLUMN_LOW,
    SED_COMMAND_COLUMN_HIGH,
    SED_COMMAND_PAGE,
    SED_COMMAND_START_LINE,
    SED_COMMAND_DISPLAY,
    SED_COMMAND_ADC,
    SED_COMMAND_VIDEO,
    SED_COMMAND_ALL_POINTS,
    SED_COMMAND_STATIC_DRIVE,
    SED_COMMAND_COM_ORDER,
    SED_COMMAND_DUTY,
    SED_COMMAND_DUTY_PLUS_ONE,
    SED_COMMAND_BIAS,
    SED_COMMAND_POWER,
    SED_COMMAND_RATIO,
    SED_COMMAND_VOLUME,
    SED_COMMAND_INDICATOR_OFF,
    SED_COMMAND_INDICATOR,
    SED_COMMAND_READ_MODIFY_WRITE,
    SED_COMMAND_END,
    SED_COMMAND_RESET,
    SED_COMMAND_NOP,
    SED_COMMAND_CL_STOP,
    SED_COMMAND_N_LINE,
    SED_COMMAND_N_LINE_OFF,
    SED_COMMAND_OSCILLATOR_ON,
    SED_COMMAND_STANDBY,
    SED_COMMAND_SLEEP,
    SED_COMMAND_WAKE,
    SED_COMMAND_TRANSFER_MODE, /* its value is the enum sed_transfer times 2, plus 1 to blank */
    SED_COMMAND_BOOSTER,
    SED_COMMAND_PROGRAM_CONTROL,
    SED_COMMAND_NO_EFFECT, /* accepted only so that drivers for other chips work */
    SED_COMMAND_COUNT
};

enum sed_access_flag {
    SED_FLAG_DUMMY = 1 << 0,     /* a data read of a holder that no data read loaded */
    SED_FLAG_UNWRITTEN = 1 << 1, /* a data read that returns never-written RAM */
    SED_FLAG_OVERFLOW = 1 << 2,  /* past the last column, or after a wrap that was not asked for */
    SED_FLAG_NO_CELL = 1 << 3,   /* a page or a SED1500 address that does not exist */
    SED_FLAG_IGNORED = 1 << 4,   /* a column command where read-modify-write forbids it */
    SED_FLAG_LOW_NIBBLE = 1 << 5,
    SED_FLAG_HIGH_NIBBLE = 1 << 6,
    SED_FLAG_DROPPED_BITS = 1 << 7, /* an operand with bits that the chip does not keep */
};

struct sed_access {
    enum sed_access_kind kind;
    enum sed_command command; /* of a command or an operand */
    uint8_t byte;             /* as on the bus: a nibble is in the low four bits */
    uint8_t address;          /* A0, or the SED1500's A6-A0 */
    uint8_t page;             /* where data was written or came from */
    uint8_t column;
    uint8_t flags; /* enum sed_access_flag bits */
};

#endif
