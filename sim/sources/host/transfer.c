/* The host's accesses on each bus. */
#include "sim/sources/host/schedule.h"

/* Long enough for a deselect to clear a bit count or a phase. */
#define DESELECT_TIME (50 * SED_NS)

/* One access by the host, or one strobe of it. */
struct access {
    enum strobe_kind kind;
    unsigned address;
    unsigned byte;
};

static void deselect(struct host *host)
{
    if (host->selected == 0) {
        return;
    }
    sed_time time = later(host->select.held_until, host->now);
    schedule_active(host, time, host->selected_chips, host->selected, false);
    host->selected = 0;
    host->select = (struct host_group){.changed = time, .held_until = time};
    if (host->bus == SED_BUS_SERIAL || host->part->addressed) {
        host->select.held_until += DESELECT_TIME;
    }
    if (host->bus == SED_BUS_SERIAL) {
        host->start_after = later(host->start_after, host->select.held_until);
        host->on_time = false;
    }
}

void host_end_burst(struct host *host)
{
    if (host->select_mode != HOST_SELECT_HELD) {
        deselect(host);
    }
}

void host_choose(struct host *host, unsigned chips)
{
    if (chips != host->chosen) {
        deselect(host);
        host->chosen = chips;
    }
}

void host_set_select(struct host *host, enum host_select mode, sed_pins pin)
{
    deselect(host);
    host->select_mode = mode;
    if (pin != host->select_pin) {
        /* Both pins are high when /CS1 deselects, and both low when CS2 does. */
        schedule_settle(host);
        host->select_pin = pin;
        host->idle ^= SED_CS1_N | SED_CS2;
        schedule_active(host, host->now, ALL_CHIPS, SED_CS1_N | SED_CS2, false);
    }
}

static struct load select_load(struct host *host, unsigned chips, sed_pins pin)
{
    host->selected = pin;
    host->selected_chips = chips;
    return (struct load){
        .group = &host->select, .chips = chips, .mask = pin, .value.level = ~host->idle};
}

static struct load address_load(struct host *host, const struct shape *shape, unsigned address)
{
    sed_pins pins = host->part->pins & SED_A;
    return (struct load){
        .group = &host->address,
        .chips = ALL_CHIPS,
        .mask = pins,
        .value.level = (sed_pins)address << SED_A_SHIFT & pins,
        .spoiled = pins,
        .setup = shape->address_setup,
        .hold = shape->address_hold,
        .to_end = host->bus == SED_BUS_SERIAL,
    };
}

static struct load data_load(struct host *host, const struct shape *shape, sed_pins pins,
                             unsigned data)
{
    return (struct load){
        .group = &host->data,
        .chips = ALL_CHIPS,
        .mask = pins,
        .value.level = data,
        .spoiled = pins,
        .setup = shape->data_setup,
        .hold = shape->data_hold,
        .to_end = true,
    };
}

static void write_serial(struct host *host, struct access access)
{
    struct shape shape;
    host_times_shape(&host->times, host->bus, &access.kind, 1, &shape);
    struct load address = address_load(host, &shape, access.address);
    schedule_early(host, &address);
    for (unsigned bit = 0; bit < 8; bit++) {
        struct strobe strobe = {.chips = ALL_CHIPS, .pin = SED_SCL, .shape = &shape};
        bool selecting = host->selected == 0;
        struct load select = select_load(host, host->chosen, host->select_pin);
        select.to_end = true;
        select.setup = selecting ? host->times.of[SED_T_CSS] : (struct span){0};
        select.hold = host->times.of[SED_T_CSH];
        if (!selecting) {
            /* Only the last bit's hold counts. */
            host->select.held_until = host->now;
        }
        strobe.loads[strobe.load_count++] = select;
        strobe.loads[strobe.load_count++] = data_load(host, &shape, SED_SI, access.byte << bit);
        if (bit == 7) {
            strobe.loads[strobe.load_count++] = address;
        }
        schedule_strobe(host, &strobe);
    }
}

/* Chip select, or the /RD, /WR or E that it stands in for, surrounds the strobe as the address
 * does. Only a /CS that is an address has to. */
static void add_select(struct host *host, struct strobe *strobe, bool select_strobes)
{
    const struct shape *shape = strobe->shape;
    struct load select = select_strobes ? select_load(host, ALL_CHIPS, strobe->pin)
                                        : select_load(host, host->chosen, host->select_pin);
    select.setup.value = later(shape->address_setup.value, 0);
    select.hold.value = later(shape->address_hold.value, 0);
    if (!host->part->select_is_address) {
        select.hold.value = earlier(select.hold.value, shape->gap.value / 4);
    }
    strobe->loads[strobe->load_count++] = select;
    if (select_strobes) {
        strobe->pin = host->select_pin;
        strobe->chips = host->chosen;
    }
}

static struct sed_port play_beat(struct host *host, struct access beat, const struct shape *shape,
                                 bool select_strobes)
{
    bool reading = beat.kind == STROBE_READ;
    struct strobe strobe = {
        .chips = host->chosen | host->selectable,
        .pin = reading || host->bus == SED_BUS_6800 ? SED_RD_E : SED_WR_RW,
        .sampled = reading,
        .shape = shape,
    };
    add_select(host, &strobe, select_strobes);

    struct load address = address_load(host, shape, beat.address);
    if (host->bus == SED_BUS_6800) {
        address.mask |= SED_WR_RW;
        address.value.level |= reading ? SED_WR_RW : 0;
    }
    strobe.loads[strobe.load_count++] = address;

    struct load data = data_load(host, shape, SED_D, beat.byte);
    if (reading) {
        data.value = (struct input_pins){.unknown = SED_D};
        data.setup.value = shape->width.value;
    }
    if (beat.kind != STROBE_ADDRESS) {
        strobe.loads[strobe.load_count++] = data;
    }
    return schedule_strobe(host, &strobe);
}

/* Plays one bus cycle, and joins what its read strobes gave. */
static int play_beats(struct host *host, const struct access *beats, unsigned count, unsigned bits)
{
    enum strobe_kind kinds[HOST_MAX_STROBES];
    struct shape shapes[HOST_MAX_STROBES];
    for (unsigned i = 0; i < count; i++) {
        kinds[i] = beats[i].kind;
    }
    host_times_shape(&host->times, host->bus, kinds, count, shapes);

    bool select_strobes =
        host->select_mode == HOST_SELECT_STROBE && count == 1 && !host->part->select_is_address;
    const sed_pins pins = SED_D >> (8 - bits);
    sed_pins byte = 0;
    bool driven = true;
    for (unsigned i = 0; i < count; i++) {
        struct sed_port port = play_beat(host, beats[i], &shapes[i], select_strobes);
        if (beats[i].kind == STROBE_READ) {
            byte = byte >> bits | (port.level & pins) << (8 - bits);
            driven = driven && (port.driven & pins) == pins;
        }
    }
    return driven ? (int)byte : HOST_NO_DATA;
}

static void follow_command(struct host *host, uint8_t command)
{
    for (unsigned i = 0; i < host->chip_count; i++) {
        if ((host->chosen >> i & 1) != 0) {
            host->chips[i].mode = sed_transfer_of(command);
        }
    }
}

/* A 4-bit host has the upper pins pulled up. */
static int transfer_addressed(struct host *host, struct access access, enum sed_transfer mode)
{
    bool nibbles = mode == SED_MODE_F8 || mode == SED_MODE_FC;
    bool command = sed_is_command_address(access.address);
    struct access beats[HOST_MAX_STROBES];
    unsigned count = 0;
    unsigned address = access.address;
    if (mode == SED_MODE_F8) {
        beats[count++] = (struct access){STROBE_ADDRESS, 0x70 | address, 0};
        address = 0x70 | address >> 4;
    }
    if (mode == SED_MODE_F8 || mode == SED_MODE_FA) {
        beats[count++] = (struct access){STROBE_ADDRESS, address, 0};
    }
    beats[count++] = (struct access){access.kind, address, access.byte | (nibbles ? 0xF0U : 0)};
    /* A second nibble would load the command register again. */
    if (nibbles && !(command && access.kind == STROBE_WRITE)) {
        beats[count++] = (struct access){access.kind, address, 0xF0U | access.byte >> 4};
    }
    int byte = play_beats(host, beats, count, nibbles ? 4 : 8);
    if (command) {
        deselect(host);
    }
    if (command && access.kind == STROBE_WRITE) {
        follow_command(host, (uint8_t)access.byte);
    }
    return byte;
}

/* SED1500s in different modes cannot share a cycle, so each mode gets its own. */
static int transfer_by_mode(struct host *host, struct access access)
{
    const unsigned chosen = host->chosen;
    unsigned by_mode[SED_MODE_FE + 1] = {0};
    for (unsigned i = 0; i < host->chip_count; i++) {
        by_mode[host->chips[i].mode] |= chosen & 1U << i;
    }
    int byte = HOST_NO_DATA;
    for (enum sed_transfer mode = SED_MODE_F8; mode <= SED_MODE_FE; mode++) {
        if (by_mode[mode] != 0) {
            host_choose(host, by_mode[mode]);
            byte = transfer_addressed(host, access, mode);
        }
    }
    host_choose(host, chosen);
    return byte;
}

static int transfer_now(struct host *host, struct access access)
{
    int byte = HOST_NO_DATA;
    if (host->part->addressed) {
        byte = transfer_by_mode(host, access);
    } else if (host->bus == SED_BUS_SERIAL) {
        write_serial(host, access);
    } else {
        byte = play_beats(host, &access, 1, 8);
    }
    if (host->select_mode == HOST_SELECT_BYTE || host->select_mode == HOST_SELECT_STROBE) {
        deselect(host);
    }
    return byte;
}

static int transfer(struct host *host, struct access access)
{
    schedule_power_up(host);
    if (host->aim != 0) {
        /* A rehearsal with no sink shows how long the access takes. */
        schedule_settle(host);
        struct host rehearsal = *host;
        rehearsal.sink = (struct host_sink){0};
        schedule_advance(&rehearsal, host->aim);
        sed_time began = rehearsal.now;
        transfer_now(&rehearsal, access);
        schedule_advance(host, host->aim - (rehearsal.now - began));
        host->aim = 0;
    }
    return transfer_now(host, access);
}

void host_write(struct host *host, unsigned address, uint8_t byte)
{
    transfer(host, (struct access){STROBE_WRITE, address, byte});
}

int host_read(struct host *host, unsigned address)
{
    if (host->bus == SED_BUS_SERIAL) {
        return HOST_NO_DATA;
    }
    const unsigned chosen = host->chosen;
    host_choose(host, chosen & (0 - chosen));
    int byte = transfer(host, (struct access){STROBE_READ, address, 0});
    host_choose(host, chosen);
    return byte;
}

void host_initialise(struct host *host, uint8_t command)
{
    /* Whichever phase the chip takes each write for, it meets that phase's times. */
    const struct access write = {STROBE_WRITE, SED_COMMAND_ADDRESS, command};
    const enum host_select select_mode = host->select_mode;
    schedule_power_up(host);
    host_set_select(host, HOST_SELECT_HELD, host->select_pin);
    for (unsigned i = 0; i < 4; i++) {
        play_beats(host, &write, 1, 8);
        host->start_after = later(host->start_after, host->now + host->times.of[SED_T_PS].value);
    }
    host_set_select(host, select_mode, host->select_pin);
    follow_command(host, command);
}
