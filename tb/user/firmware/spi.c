/* Lights one dot of a SED1565 through the hardware SPI of any of the tested processors. /RES is
 * PD0, A0 is PD1 and /CS is PD2. The EEPROM says how, so that one build serves every test. */
#include <avr/eeprom.h>
#include <avr/interrupt.h>
#include <avr/io.h>
#include <avr/sleep.h>
#include <util/delay.h>

enum { RES_N = 1 << PD0, A0 = 1 << PD1, CS_N = 1 << PD2 };
enum twist {
    PLAIN,
    COLLIDE,
    BY_INTERRUPT,
    WILD_STORE,
    WILD_JUMP,
    BAD_OPCODE,
    WATCHDOG,
    PRESCALE,
    STALE_FLAG,
    LONG_SLEEP
};

struct setting {
    uint8_t control; /* SPCR's mode, order and rate */
    uint8_t status;  /* SPI2X */
    uint8_t twist;
};

static const struct setting stored EEMEM = {1 << CPOL | 1 << CPHA, 0, PLAIN};
static struct setting setting;

EMPTY_INTERRUPT(SPI_STC_vect)

static void send(uint8_t kind, uint8_t byte)
{
    PORTD = RES_N | kind;
    SPDR = byte;
    if (setting.twist == COLLIDE) {
        SPDR = 0xAE; /* too soon, and so lost */
        loop_until_bit_is_set(SPSR, WCOL);
    }
    if (setting.twist == BY_INTERRUPT) {
        sleep_mode();
    } else {
        loop_until_bit_is_set(SPSR, SPIF);
    }
    PORTD = RES_N | CS_N | kind;
}

static void set_watchdog(uint8_t control)
{
    WDTCSR = 1 << WDCE | 1 << WDE;
    WDTCSR = control;
}

int main(void)
{
    uint8_t restarted = MCUSR & 1 << WDRF;
    MCUSR = 0;
    set_watchdog(0);
    eeprom_read_block(&setting, &stored, sizeof setting);

    PORTD = CS_N;
    DDRD = RES_N | A0 | CS_N;
    DDRB = 0xFF;
    SPSR = setting.status;
    SPCR =
        (uint8_t)(1 << SPE | 1 << MSTR | (setting.twist == BY_INTERRUPT) << SPIE | setting.control);
    sei();
    _delay_us(10);
    PORTD = RES_N | CS_N;
    if (setting.twist == STALE_FLAG) {
        SPDR = 0; /* nothing reads the SPIF that this sets */
    }
    _delay_us(10);
    send(0, 0xAF);
    send(A0, restarted != 0 ? 0x08 : 0x04);

    if (setting.twist == WILD_STORE) {
        __asm__ volatile("sts 0xF000, r1");
    } else if (setting.twist == WILD_JUMP) {
        __asm__ volatile("jmp 0x7000");
    } else if (setting.twist == BAD_OPCODE) {
        __asm__ volatile(".word 0x0001");
    } else if (setting.twist == PRESCALE) {
        CLKPR = 1 << CLKPCE;
        CLKPR = 1;
    } else if (setting.twist == LONG_SLEEP) {
        set_watchdog(1 << WDIE | 1 << WDP3 | 1 << WDP0); /* 8 s */
        sleep_mode();
    } else if (setting.twist == WATCHDOG && restarted == 0) {
        set_watchdog(1 << WDE);
        for (;;) {
        }
    }
    cli();
    sleep_mode();
    return 0;
}
