/* The AVR's SPI master, at its pins. simavr's takes 100 us a byte and moves no pin.
 *
 * A byte starts as the instruction that writes SPDR ends, takes eight periods of SCK, and then sets
 * SPIF. Not modelled: slave mode, a mode fault from /SS, and MISO, so that SPDR reads 0. */
#ifndef SIM_FRONT_AVR_SPI_H
#define SIM_FRONT_AVR_SPI_H

#include <avr_spi.h>
#include <stdbool.h>

#define SPI_NO_EDGE UINT64_MAX

struct spi {
    avr_spi_t *unit;

    /* The owner is to take the edges up to now, or to look at the pins after this instruction. */
    void (*take_edges)(void *context);
    void (*look_again)(void *context);
    void *context;

    bool busy;
    uint8_t flags_read; /* from SPSR, since the last access of SPDR */
    uint8_t byte;
    uint8_t control;             /* SPCR as the byte started */
    unsigned half_period;        /* in processor cycles */
    unsigned half_periods;       /* of the byte that have begun; SCK's edges lie between them */
    avr_cycle_count_t next_edge; /* or SPI_NO_EDGE */
    bool sck;
    bool mosi;
};

/* Takes the registers of `unit` over. The callbacks are set before. */
void spi_attach(struct spi *spi, avr_spi_t *unit);
void spi_reset(struct spi *spi);

/* Whether it has SCK and MOSI, in place of the port. */
bool spi_is_master(const struct spi *spi);

/* Moves the pins as they do at `next_edge`. */
void spi_take_edge(struct spi *spi);

#endif
