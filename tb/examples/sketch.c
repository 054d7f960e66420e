/* An ATmega328P at 16 MHz scrolls stripes on an EA DOGM128, through its hardware SPI. */
#include <avr/io.h>
#include <util/delay.h>

enum { RES_N = 1 << PB0, A0 = 1 << PB1, CS_N = 1 << PB2, SI = 1 << PB3, SCL = 1 << PB5 };
enum { COMMAND = 0, DATA = A0 };

static void send(uint8_t kind, uint8_t byte)
{
    PORTB = RES_N | kind;
    SPDR = byte;
    loop_until_bit_is_set(SPSR, SPIF);
}

static void draw(uint8_t frame)
{
    for (uint8_t page = 0; page < 8; page++) {
        send(COMMAND, 0xB0 | page);
        send(COMMAND, 0x10);
        send(COMMAND, 0x00);
        for (uint8_t x = 0; x < 128; x++) {
            send(DATA, (uint8_t)(0x11 << (x + frame) % 4));
        }
    }
}

int main(void)
{
    PORTB = CS_N;
    DDRB = RES_N | A0 | CS_N | SI | SCL;
    SPCR = 1 << SPE | 1 << MSTR | 1 << CPOL | 1 << CPHA; /* mode 3 at 4 MHz */
    _delay_us(10);
    PORTB = RES_N | CS_N;
    _delay_us(10);

    static const uint8_t setup[] = {0xA1, 0xA2, 0x2F, 0x27, 0x81, 0x18, 0xAF};
    for (unsigned i = 0; i < sizeof setup; i++) {
        send(COMMAND, setup[i]);
    }
    for (uint8_t frame = 0;; frame++) {
        draw(frame);
        _delay_ms(30);
    }
}
