#include "tb/hardware/fpga/uart.h"

#include "rtl/fpga/timing/build.h"

static const double BIT_CLOCKS = BUILD_CLOCK_HZ / 3e6;

enum { FRAME_BITS = 10, STOP_BIT = 1 << (FRAME_BITS - 1) };

/* Returns a byte in the middle of its stop bit. One whose stop bit is low is lost. */
static int listen(struct uart *uart)
{
    bool level = fixture_tx(uart->fixture);
    if (!uart->receiving) {
        uart->receiving = !level;
        uart->clocks_to_sample = BIT_CLOCKS / 2;
        uart->bits = 0;
        uart->shifted = 0;
    } else if (--uart->clocks_to_sample <= 0) {
        uart->clocks_to_sample += BIT_CLOCKS;
        uart->shifted |= (unsigned)level << uart->bits++;
        uart->receiving = uart->bits < FRAME_BITS;
        if (!uart->receiving && level) {
            return (uint8_t)(uart->shifted >> 1);
        }
    }
    return UART_IDLE;
}

int uart_run(struct uart *uart, int byte)
{
    unsigned frame = byte == UART_IDLE ? ~0U : STOP_BIT | (unsigned)byte << 1;
    int received = UART_IDLE;
    for (unsigned bit = 0; bit < FRAME_BITS; bit++) {
        fixture_set_rx(uart->fixture, (frame >> bit & 1) != 0);
        uart->clocks_owed += BIT_CLOCKS;
        while (uart->clocks_owed >= 1) {
            uart->clocks_owed--;
            uart->pads_seen_high |= fixture_clock(uart->fixture);
            int heard = listen(uart);
            received = heard != UART_IDLE ? heard : received;
        }
    }
    return received;
}
