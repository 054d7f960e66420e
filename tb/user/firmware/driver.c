/* An ATmega328P at 16 MHz draws on a SED1520, on the 6800 bus. As on an Arduino, whose PD1-0 are
 * the serial port, D7-2 are PD7-2 and D1-0 are PC1-0. */
#include <avr/interrupt.h>
#include <avr/io.h>
#include <avr/sleep.h>
#include <util/delay.h>

/* Each half of the chip's cycle of 1 us. */
#ifndef BUS_DELAY_US
#define BUS_DELAY_US 0.5
#endif

/* From the rise of E to the read of PINx. */
#ifndef READ_DELAY_CYCLES
#define READ_DELAY_CYCLES 8
#endif

/* What is left an output in a read. */
#ifndef STUCK_OUTPUTS
#define STUCK_OUTPUTS 0
#endif

enum { ON_PORT_D = 0xFC, ON_PORT_C = 0x03 };
enum { A0 = 1 << PB0, RW = 1 << PB1, E = 1 << PB2, RES = 1 << PB3 };
enum { COMMAND = 0, STATUS = 0, DATA = A0 };
enum { BUSY = 0x80, RESETTING = 0x10 };
static const uint8_t WIDTH = 61;
static const uint8_t PAGES = 2;

/* Writing a bit of PINB toggles that pin. */
static uint8_t bus_read(uint8_t address)
{
    DDRD = STUCK_OUTPUTS;
    DDRC = 0;
    PORTB = RES | RW | address;
    PINB |= E;
    _delay_us(READ_DELAY_CYCLES / 16.0);
#ifdef READ_BY_LDS
    uint8_t high = 0;
    __asm__ volatile("lds %0, %1" : "=r"(high) : "n"(_SFR_MEM_ADDR(PIND)));
#else
    uint8_t high = PIND;
#endif
    uint8_t low = PINC;
    PINB = E;
    _delay_us(BUS_DELAY_US);
    return (uint8_t)((high & ON_PORT_D) | (low & ON_PORT_C));
}

static void wait_until_ready(void)
{
    while ((bus_read(STATUS) & (BUSY | RESETTING)) != 0) {
    }
}

static uint8_t receive(void)
{
    wait_until_ready();
    return bus_read(DATA);
}

static void send(uint8_t address, uint8_t byte)
{
    wait_until_ready();
    PORTB = RES | address;
    PORTD = byte & ON_PORT_D;
    PORTC = byte & ON_PORT_C;
    DDRD = ON_PORT_D;
    DDRC = ON_PORT_C;
    PINB = E;
    _delay_us(BUS_DELAY_US);
    PINB = E;
    _delay_us(BUS_DELAY_US);
}

static void go_to(uint8_t page, uint8_t column)
{
    send(COMMAND, 0xB8 | page);
    send(COMMAND, column);
}

/* There is no frame buffer: the byte comes back from the chip. */
static void invert_dot(uint8_t x, uint8_t y)
{
    go_to(y / 8, x);
    send(COMMAND, 0xE0); /* read-modify-write */
    receive();           /* the dummy read */
    uint8_t byte = receive();
    send(DATA, (uint8_t)(byte ^ 1 << y % 8));
    send(COMMAND, 0xEE);
}

int main(void)
{
    DDRB = A0 | RW | E | RES;
    _delay_us(2);
    PORTB = RES; /* this edge resets the chip, and the level selects the 6800 bus */
    _delay_us(2);
    send(COMMAND, 0xA8); /* 1/16 duty */

    for (uint8_t page = 0; page < PAGES; page++) {
        go_to(page, 0);
        for (uint8_t x = 0; x < WIDTH; x++) {
            send(DATA, x > WIDTH / 2 ? 0xFF : 0x00);
        }
    }
    for (uint8_t x = 0; x < WIDTH; x++) {
        uint8_t phase = x % 30;
        invert_dot(x, phase <= 15 ? phase : (uint8_t)(30 - phase));
        invert_dot(x, 4);
    }
    send(COMMAND, 0xAF); /* display on */

    /* Asleep with no interrupts, which ends the simulation. */
    cli();
    sleep_mode();
    return 0;
}
