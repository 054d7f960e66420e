#include "tb/support/captures_traffic.h"

#include "sim/base/memory.h"

#include <string.h>

/* The unrelated signals borrow pins that no host drives. */
#define NOISE_CLOCK SED_OSC
#define NOISE_SLOW SED_FR
#define NOISE_UNUSED SED_SYNC
#define NOISE_STRAY SED_CL
#define OTHER_SELECT SED_DOF_N

struct writer {
    const struct traffic *traffic;
    FILE *out;
    uint64_t dice;
    sed_pins order[SED_PIN_COUNT];
    unsigned count;
    sed_pins levels;
    sed_pins select; /* of the device that is spoken to */
    unsigned step;
};

static unsigned roll(struct writer *writer, unsigned bound)
{
    writer->dice = writer->dice * UINT64_C(6364136223846793005) + 1;
    return (unsigned)(writer->dice >> 33) % bound;
}

/* Each change takes a step of 500 ns. */
static void set(struct writer *writer, sed_pins pins, sed_pins levels)
{
    levels = (writer->levels & ~pins) | (levels & pins);
    levels ^= writer->step % 3 == 0 ? NOISE_CLOCK : 0;
    levels ^= writer->step % 157 == 100 ? NOISE_SLOW : 0;
    fprintf(writer->out, "#%u", 500 * writer->step);
    for (unsigned channel = 0; channel < writer->count; channel++) {
        sed_pins pin = writer->order[channel];
        if (writer->step == 0 || ((levels ^ writer->levels) & pin) != 0) {
            fprintf(writer->out, " %d%c", (levels & pin) != 0, 'A' + channel);
        }
    }
    fputc('\n', writer->out);
    writer->levels = levels;
    writer->step++;
}

static void transfer(struct writer *writer, bool a0, bool read, unsigned byte)
{
    const enum sed_bus bus = writer->traffic->bus;
    const sed_pins read_level = bus == SED_BUS_6800 ? SED_WR_RW : 0;
    set(writer, SED_A0 | read_level, (a0 ? SED_A0 : 0) | (read ? read_level : 0));
    set(writer, writer->select, 0);
    for (unsigned bit = 8; bus == SED_BUS_SERIAL && bit-- > 0;) {
        set(writer, SED_SCL | SED_SI, (byte >> bit & 1) != 0 ? SED_SI : 0);
        set(writer, SED_SCL, SED_SCL);
    }
    if (bus != SED_BUS_SERIAL) {
        sed_pins strobe = read || bus == SED_BUS_6800 ? SED_RD_E : SED_WR_RW;
        set(writer, strobe | SED_D, (~writer->levels & strobe) | byte);
        set(writer, strobe, ~writer->levels);
    }
    set(writer, writer->select, writer->select);
    for (unsigned step = 0; step < 8 && writer->traffic->idles_read; step++) {
        set(writer, read_level, read_level);
    }
}

static void shuffle(struct writer *writer)
{
    const struct traffic *traffic = writer->traffic;
    const bool serial = traffic->bus == SED_BUS_SERIAL;
    sed_pins singles = SED_A0 | SED_CS1_N | SED_RES;
    singles |= serial ? SED_SCL | SED_SI : SED_RD_E | SED_WR_RW;
    singles |= traffic->noise ? NOISE_CLOCK | NOISE_SLOW | NOISE_UNUSED : 0;
    singles |= traffic->stray ? NOISE_STRAY : 0;
    singles |= traffic->shared ? OTHER_SELECT : 0;
    for (singles &= ~traffic->omitted; singles != 0; singles &= singles - 1) {
        unsigned place = roll(writer, ++writer->count);
        writer->order[writer->count - 1] = writer->order[place];
        writer->order[place] = singles & -singles;
    }
    if (serial) {
        return;
    }
    unsigned first = roll(writer, writer->count + 1);
    unsigned flip = 7 * roll(writer, 2);
    memmove(writer->order + first + 8, writer->order + first,
            (writer->count - first) * sizeof(sed_pins));
    writer->count += 8;
    for (unsigned bit = 0; bit < 8; bit++) {
        sed_pins pin = SED_BIT(bit ^ flip);
        writer->order[first + bit] = (pin & traffic->crossed) != 0 ? pin ^ traffic->crossed : pin;
    }
}

static void draw_page(struct writer *writer, unsigned page)
{
    const struct traffic *traffic = writer->traffic;
    const bool reads = traffic->reads && traffic->bus != SED_BUS_SERIAL;
    transfer(writer, false, false, 0xB0 + page);
    transfer(writer, false, false, 0x10);
    transfer(writer, false, false, 0x04);
    if (traffic->stray && page == 1) {
        set(writer, NOISE_STRAY, 0);
        set(writer, NOISE_STRAY, NOISE_STRAY);
    }
    if (reads) {
        transfer(writer, false, true, 0x40);
        transfer(writer, true, true, 0x04);
    }
    for (unsigned column = 0; column < traffic->columns; column++) {
        transfer(writer, true, false, traffic->blank ? 0xFF * (page % 2) : roll(writer, 256));
    }
    writer->select = OTHER_SELECT;
    for (unsigned count = 0; count < 5 && traffic->shared; count++) {
        transfer(writer, true, false, roll(writer, 256));
    }
    writer->select = SED_CS1_N;
}

struct blob traffic_vcd(const struct traffic *traffic, unsigned channels[SED_PIN_COUNT])
{
    static const uint8_t settings[] = {0xA2, 0xA0, 0xC8, 0x25, 0x81, 0x20, 0x2F, 0xAF};
    struct blob blob;
    struct writer writer = {traffic, open_memstream(&blob.bytes, &blob.size), .dice = traffic->seed,
                            .select = SED_CS1_N};
    shuffle(&writer);
    for (unsigned channel = 0; channel < writer.count; channel++) {
        fprintf(writer.out, "$var wire 1 %c ch%u $end\n", 'A' + channel, channel);
        if (channels != NULL) {
            channels[__builtin_ctzll(writer.order[channel])] = channel;
        }
    }
    fputs("$enddefinitions $end\n", writer.out);
    sed_pins idle = traffic->bus == SED_BUS_8080 ? SED_RD_E | SED_WR_RW : 0;
    idle |= traffic->idles_read ? SED_WR_RW : 0;
    set(&writer, ~(sed_pins)0, SED_CS1_N | OTHER_SELECT | NOISE_STRAY | SED_SCL | SED_RES | idle);
    for (unsigned step = 0; step < 16; step++) {
        set(&writer, SED_RES, step < 8 ? 0 : SED_RES);
    }
    for (size_t i = 0; i < COUNT_OF(settings); i++) {
        transfer(&writer, false, false, settings[i]);
    }
    for (unsigned page = 0; page < traffic->pages; page++) {
        draw_page(&writer, page);
    }
    fclose(writer.out);
    return blob;
}
