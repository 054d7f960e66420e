#include "sim/front/avr/ports.h"

#include <string.h>

struct capture *ports_find(struct ports *ports, const struct cpu *cpu)
{
    *ports = (struct ports){.cpu = cpu};
    char texts[8 * MAX_PORTS][4];
    const char *names[8 * MAX_PORTS];
    for (int letter = 'A'; letter < 'A' + MAX_PORTS; letter++) {
        const avr_io_t *unit = cpu_find_unit(cpu, (uint32_t)AVR_IOCTL_IOPORT_GETIRQ(letter));
        if (unit == NULL) {
            continue;
        }
        for (unsigned bit = 0; bit < 8; bit++) {
            unsigned channel = 8 * ports->count + bit;
            memcpy(texts[channel], (char[]){'P', (char)letter, (char)('0' + bit), '\0'}, 4);
            names[channel] = texts[channel];
        }
        struct port *port = &ports->list[ports->count++];
        *port = (struct port){.owner = ports, .unit = (const avr_ioport_t *)unit};
        ports->spi_port = letter == 'B' ? port : ports->spi_port;
    }
    return capture_of_signals(cpu->mcu->name, names, (size_t)8 * ports->count, false);
}

static inline void show(struct port *port, uint8_t known, uint8_t levels)
{
    struct ports *ports = port->owner;
    unsigned changed = ((known ^ port->known) | (levels ^ port->levels)) & port->wired;
    port->known = known;
    port->levels = levels;
    for (; changed != 0; changed &= changed - 1) {
        unsigned bit = (unsigned)__builtin_ctz(changed);
        enum level level = (levels >> bit & 1) != 0 ? LEVEL_HIGH : LEVEL_LOW;
        live_set_signal(ports->live, 8 * (uint32_t)(port - ports->list) + bit,
                        (known >> bit & 1) != 0 ? level : LEVEL_UNKNOWN);
    }
}

/* The SPI's levels replace the port's on those of its two pins that are outputs. */
static inline uint8_t with_spi(const struct port *port, uint8_t levels)
{
    const struct spi *spi = &port->owner->spi;
    const struct mcu *mcu = port->owner->cpu->mcu;
    unsigned taken = (1U << mcu->sck | 1U << mcu->mosi) & port->outputs;
    unsigned own = (unsigned)spi->sck << mcu->sck | (unsigned)spi->mosi << mcu->mosi;
    return (uint8_t)((levels & ~taken) | (own & taken));
}

static void move_to(struct ports *ports, avr_cycle_count_t cycle)
{
    /* It fails only past the board's limit, where the run ends. */
    struct error unused;
    live_move_to(ports->live, cpu_time(ports->cpu, cycle), &unused);
}

static void take_spi_edges(void *context)
{
    struct ports *ports = context;
    struct port *port = ports->spi_port;
    while (ports->spi.next_edge <= ports->cpu->avr->cycle) {
        move_to(ports, ports->spi.next_edge);
        spi_take_edge(&ports->spi);
        show(port, port->known, with_spi(port, port->levels));
    }
}

/* The port's bits that the chips drive, and their levels. */
static uint8_t answered_bits(const struct port *port, struct data_lines lines, uint8_t *levels)
{
    uint8_t bits = 0;
    *levels = port->inverted;
    for (unsigned bit = 0; bit < 8; bit++) {
        bits |= (uint8_t)(((lines.driven & port->line_of[bit]) != 0) << bit);
        *levels ^= (uint8_t)(((lines.level & port->line_of[bit]) != 0) << bit);
    }
    return bits;
}

/* Judges the time since the last change, so that outputs may turn round as a read starts. */
static void check_contention(struct ports *ports)
{
    struct live *live = ports->live;
    struct data_lines lines = answer_at(&live->answer, live->now);
    uint8_t fought_over = 0;
    for (unsigned i = 0; answer_is_reading(&live->answer) && lines.valid && i < ports->count; i++) {
        const struct port *port = &ports->list[i];
        uint8_t levels = 0;
        unsigned bits = answered_bits(port, lines, &levels) & port->outputs;
        for (bits &= levels ^ port->levels; bits != 0; bits &= bits - 1) {
            fought_over |= port->line_of[__builtin_ctz(bits)];
        }
    }
    if (fought_over != 0 && !ports->contended) {
        live_note_contention(live, fought_over);
    }
    ports->contended = fought_over != 0;
}

void ports_update(struct ports *ports)
{
    const avr_t *avr = ports->cpu->avr;
    take_spi_edges(ports);
    move_to(ports, avr->cycle);
    check_contention(ports);
    for (struct port *port = ports->list; port < ports->list + ports->count; port++) {
        if (port->wired == 0) {
            continue;
        }
        uint8_t outputs = avr->data[port->unit->r_ddr];
        if ((outputs & ~port->outputs & port->data) != 0) {
            live_catch_up(ports->live);
            answer_check_turnaround(&ports->live->answer, ports->live->board, ports->live->now);
        }
        port->outputs = outputs;
        uint8_t levels = avr->data[port->unit->r_port];

        /* A pull-up holds an idle line high, but is too weak to put a byte on D. */
        uint8_t known = (uint8_t)(port->outputs | (levels & ~port->data));
        if (port == ports->spi_port && spi_is_master(&ports->spi)) {
            levels = with_spi(port, levels);
        }
        show(port, known, levels & known);
    }
}

static avr_cycle_count_t after_instruction(avr_t *avr, avr_cycle_count_t when, void *ports)
{
    (void)avr;
    (void)when;
    ports_update(ports);
    return 0;
}

static void look_again(void *context)
{
    struct ports *ports = context;
    avr_cycle_timer_register(ports->cpu->avr, 1, after_instruction, ports);
}

static void on_port_write(avr_irq_t *irq, uint32_t value, void *ports)
{
    (void)irq;
    (void)value;
    look_again(ports);
}

static void on_reset(avr_io_t *module)
{
    struct ports *ports = (struct ports *)module;
    spi_reset(&ports->spi);
    ports_update(ports);
}

static bool runs_sbi_or_cbi(const avr_t *avr)
{
    return (avr->flash[avr->pc + 1] & 0xFD) == 0x98;
}

/* IN, SBIC and SBIS read in their first cycle, and the loads in their second. */
static avr_cycle_count_t cycle_of_read(const avr_t *avr)
{
    uint8_t opcode = avr->flash[avr->pc + 1];
    bool from_io_space = (opcode & 0xF8) == 0xB0 || (opcode & 0xFD) == 0x99;
    return avr->cycle + (from_io_space ? 0 : 1);
}

static uint8_t read_pins(avr_t *avr, avr_io_addr_t address, void *context)
{
    /* On PINx these toggle one pin or none. simavr would write back every pin that is high. */
    if (runs_sbi_or_cbi(avr)) {
        return 0;
    }
    const struct port *port = context;
    uint8_t value = port->read_pins(avr, address, port->read_context);
    if ((port->data & ~port->outputs) == 0) {
        return value;
    }
    struct ports *ports = port->owner;
    struct live *live = ports->live;
    take_spi_edges(ports);
    move_to(ports, cycle_of_read(avr));
    live_catch_up(live);
    sed_time sampled = live->now - cpu_time(ports->cpu, 1) / 2;
    answer_check_sample(&live->answer, live->board, sampled);

    /* A sample that is too soon even for a typical chip must not work. */
    struct data_lines lines = answer_at(&live->answer, sampled);
    if (sampled - live->answer.began < live->answer.typical_access) {
        lines.level ^= 0xFF;
    }
    uint8_t levels = 0;
    unsigned bits = answered_bits(port, lines, &levels);
    bits &= ~(unsigned)port->outputs;
    return (uint8_t)((value & ~bits) | (levels & bits));
}

static void find_wires(struct ports *ports, unsigned chip)
{
    const struct live *live = ports->live;
    for (unsigned number = 0; number < SED_PIN_COUNT; number++) {
        uint32_t channel = 0;
        bool inverted = false;
        if (!binding_channel(live->run->binding, chip, SED_BIT(number), &channel, &inverted)) {
            continue;
        }
        struct port *port = &ports->list[channel / 8];
        uint8_t mask = (uint8_t)(1U << channel % 8);
        port->wired |= mask;
        if ((SED_BIT(number) & SED_D) != 0 && live->config->bus != SED_BUS_SERIAL) {
            port->data |= mask;
            port->inverted |= inverted ? mask : 0;
            port->line_of[channel % 8] = (uint8_t)SED_BIT(number);
        }
    }
}

static void watch_port(struct port *port, avr_t *avr)
{
    static const int registers[] = {IOPORT_IRQ_REG_PORT, IOPORT_IRQ_DIRECTION_ALL};
    for (size_t i = 0; i < sizeof registers / sizeof registers[0]; i++) {
        /* The filter would hide a write that repeats the last one before a reset. */
        avr_irq_t *irq = &port->unit->io.irq[registers[i]];
        irq->flags &= (uint8_t)~IRQ_FLAG_FILTERED;
        avr_irq_register_notify(irq, on_port_write, port->owner);
    }
    int pins = AVR_DATA_TO_IO(port->unit->r_pin);
    port->read_pins = avr->io[pins].r.c;
    port->read_context = avr->io[pins].r.param;
    avr->io[pins].r.c = read_pins;
    avr->io[pins].r.param = port;
}

void ports_connect(struct ports *ports, struct live *live)
{
    avr_t *avr = ports->cpu->avr;
    ports->live = live;
    for (unsigned chip = 0; chip < live->config->chip_count; chip++) {
        find_wires(ports, chip);
    }
    for (unsigned i = 0; i < ports->count; i++) {
        if (ports->list[i].wired != 0) {
            watch_port(&ports->list[i], avr);
        }
    }
    ports->spi =
        (struct spi){.take_edges = take_spi_edges, .look_again = look_again, .context = ports};
    spi_attach(&ports->spi, (avr_spi_t *)cpu_find_unit(ports->cpu, AVR_IOCTL_SPI_GETIRQ(0)));
    ports->module = (avr_io_t){.kind = "sedlcd", .reset = on_reset};
    avr_register_io(avr, &ports->module);
}
