#include "sim/front/avr/spi.h"

#include <string.h>

enum { SPR = 0x03, CPHA = 0x04, CPOL = 0x08, MSTR = 0x10, DORD = 0x20, SPE = 0x40 }; /* SPCR */
enum { SPI2X = 0x01, WCOL = 0x40, SPIF = 0x80 };                                     /* SPSR */
enum { HALF_PERIODS = 16 };

static uint8_t control_register(const struct spi *spi)
{
    return spi->unit->io.avr->data[spi->unit->r_spcr];
}

bool spi_is_master(const struct spi *spi)
{
    return (control_register(spi) & (SPE | MSTR)) == (SPE | MSTR);
}

void spi_take_edge(struct spi *spi)
{
    /* SCK is at its idle level in the first half of each bit, and after the last. */
    unsigned half = spi->half_periods++;
    spi->sck = ((spi->control & CPOL) != 0) != (half % 2 != 0);
    if (half == HALF_PERIODS) {
        spi->half_periods = 0;
        spi->next_edge = SPI_NO_EDGE;
        return;
    }
    spi->next_edge += spi->half_period;

    /* With CPHA a bit goes out on the leading edge, and without it half a period earlier. */
    if (half % 2 == ((spi->control & CPHA) != 0)) {
        unsigned bit = (spi->control & DORD) != 0 ? half / 2 : 7 - half / 2;
        spi->mosi = (spi->byte >> bit & 1) != 0;
    }
}

static avr_cycle_count_t complete(avr_t *avr, avr_cycle_count_t when, void *context)
{
    (void)when;
    struct spi *spi = context;
    spi->take_edges(spi->context);
    spi->busy = false;
    avr_raise_interrupt(avr, &spi->unit->spi);
    return 0;
}

static avr_cycle_count_t start(avr_t *avr, avr_cycle_count_t when, void *context)
{
    (void)when;
    static const unsigned half_periods[] = {2, 8, 32, 64};
    struct spi *spi = context;
    spi->control = control_register(spi);
    spi->half_period = half_periods[spi->control & SPR] >> (avr->data[spi->unit->r_spsr] & SPI2X);
    spi->next_edge = avr->cycle;
    avr_cycle_timer_register(avr, (avr_cycle_count_t)HALF_PERIODS * spi->half_period, complete,
                             spi);
    return 0;
}

static uint8_t read_status(avr_t *avr, avr_io_addr_t address, void *context)
{
    struct spi *spi = context;
    spi->flags_read = avr->data[address] & (SPIF | WCOL);
    return avr->data[address];
}

/* An access of SPDR clears only the flags that a read of SPSR has shown. */
static void clear_flags(avr_t *avr, struct spi *spi)
{
    if ((spi->flags_read & SPIF) != 0) {
        avr_clear_interrupt(avr, &spi->unit->spi);
    }
    avr->data[spi->unit->r_spsr] &= (uint8_t)~spi->flags_read;
    spi->flags_read = 0;
}

static uint8_t read_data(avr_t *avr, avr_io_addr_t address, void *context)
{
    (void)address;
    clear_flags(avr, context);
    return 0;
}

static void write_data(avr_t *avr, avr_io_addr_t address, uint8_t byte, void *context)
{
    (void)address;
    struct spi *spi = context;
    clear_flags(avr, spi);
    if (spi->busy) {
        avr->data[spi->unit->r_spsr] |= WCOL;
    } else if (spi_is_master(spi) && !avr_regbit_get(avr, spi->unit->disabled)) {
        spi->busy = true;
        spi->byte = byte;
        avr_cycle_timer_register(avr, 1, start, spi);
    }
}

static void write_control(avr_t *avr, avr_io_addr_t address, uint8_t value, void *context)
{
    struct spi *spi = context;
    spi->take_edges(spi->context);
    avr->data[address] = value;
    if (!spi_is_master(spi)) {
        avr_cycle_timer_cancel(avr, start, spi);
        avr_cycle_timer_cancel(avr, complete, spi);
        spi_reset(spi);
    }
    if (!spi->busy) {
        spi->sck = (value & CPOL) != 0;
    }
    spi->look_again(spi->context);
}

static void write_status(avr_t *avr, avr_io_addr_t address, uint8_t value, void *context)
{
    (void)context;
    avr->data[address] = (uint8_t)((avr->data[address] & ~SPI2X) | (value & SPI2X));
}

void spi_reset(struct spi *spi)
{
    spi->busy = false;
    spi->half_periods = 0;
    spi->next_edge = SPI_NO_EDGE;
    spi->mosi = true;
}

void spi_attach(struct spi *spi, avr_spi_t *unit)
{
    avr_t *avr = unit->io.avr;
    spi->unit = unit;
    spi_reset(spi);
    memset(&avr->io[AVR_DATA_TO_IO(unit->r_spdr)], 0, sizeof avr->io[0]);
    avr_register_io_read(avr, unit->r_spdr, read_data, spi);
    avr_register_io_write(avr, unit->r_spdr, write_data, spi);
    avr_register_io_write(avr, unit->r_spcr, write_control, spi);
    avr_register_io_read(avr, unit->r_spsr, read_status, spi);
    avr_register_io_write(avr, unit->r_spsr, write_status, spi);
}
