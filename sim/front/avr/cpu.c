#include "sim/front/avr/cpu.h"

#include "sim/base/memory.h"
#include "sim/base/sentence.h"

#include <avr_uart.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

static const struct mcu mcus[] = {
    {"atmega88", 5, 3, true},    {"atmega168", 5, 3, true},  {"atmega168p", 5, 3, true},
    {"atmega328", 5, 3, true},   {"atmega328p", 5, 3, true}, {"atmega32", 7, 5, false},
    {"atmega644", 7, 5, true},   {"atmega644p", 7, 5, true}, {"atmega1284", 7, 5, true},
    {"atmega1284p", 7, 5, true}, {"atmega128", 1, 2, false}, {"atmega1280", 1, 2, true},
    {"atmega2560", 1, 2, true},  {"atmega32u4", 1, 2, true},
};

/* simavr has one logger for the process. It carries on after an opcode that does not exist, and
 * loses the address of a crash, but logs both. */
static avr_flashaddr_t pc_at_error;

static void on_log(avr_t *avr, const int level, const char *format, va_list arguments)
{
    (void)arguments;
    if (avr == NULL || level != LOG_ERROR) {
        return;
    }
    pc_at_error = avr->pc;
    if (strstr(format, "Invalid Opcode") != NULL) {
        avr->state = cpu_Crashed;
    }
}

static void sleep_not(avr_t *avr, avr_cycle_count_t cycles)
{
    (void)avr;
    (void)cycles;
}

/* simavr makes an access before it calls it out of range, so each memory gets all its addresses. */
static uint8_t *widen(uint8_t *memory, size_t size, size_t address_space)
{
    uint8_t *wide = allocate(address_space, 1);
    memcpy(wide, memory, size);
    free(memory);
    return wide;
}

bool cpu_open(struct cpu *cpu, const char *mcu, uint32_t hertz, struct error *error)
{
    struct sentence names = {""};
    for (size_t i = 0; i < COUNT_OF(mcus); i++) {
        sentence_add_item(&names, mcus[i].name);
        cpu->mcu = strcasecmp(mcu, mcus[i].name) == 0 ? &mcus[i] : cpu->mcu;
    }
    avr_global_logger_set(on_log);
    avr_t *avr = cpu->mcu != NULL ? avr_make_mcu_by_name(cpu->mcu->name) : NULL;
    if (avr == NULL) {
        return fail(error, "there is no processor '%.64s'; --mcu takes %s", mcu, names.text);
    }
    avr_init(avr);
    avr->frequency = hertz;
    avr->sleep = sleep_not;
    avr->gdb_port = 0; /* or a crash would wait for a debugger */
    avr->data = widen(avr->data, avr->ramend + 1U, 1U << 16);
    avr->flash = widen(avr->flash, avr->flashend + 4, (1U << 24) + 1024);

    /* By default a UART prints what it sends, and sleeps in real time while it is polled. */
    for (int uart = '0'; uart <= '3'; uart++) {
        uint32_t flags = 0;
        avr_ioctl(avr, (uint32_t)AVR_IOCTL_UART_SET_FLAGS(uart), &flags);
    }
    cpu->avr = avr;
    cpu->period = SED_S / hertz;
    cpu->period_excess = (uint32_t)(((uint64_t)(SED_S % hertz) << 32) / hertz);
    return true;
}

void cpu_close(struct cpu *cpu)
{
    if (cpu->avr != NULL) {
        avr_terminate(cpu->avr);
        free(cpu->avr);
    }
}

avr_io_t *cpu_find_unit(const struct cpu *cpu, uint32_t irq_ioctl)
{
    avr_io_t *unit = cpu->avr->io_port;
    while (unit != NULL && unit->irq_ioctl_get != irq_ioctl) {
        unit = unit->next;
    }
    return unit;
}

enum cpu_state cpu_run(struct cpu *cpu, sed_time time)
{
    avr_t *avr = cpu->avr;
    avr_cycle_count_t end = (avr_cycle_count_t)((double)time / SED_S * avr->frequency) + 1;
    while (avr->cycle < end && (avr->state == cpu_Running || avr->state == cpu_Sleeping)) {
        /* It then runs up to its next timer or interrupt, and not one instruction a call. */
        avr->run_cycle_limit = (end - avr->cycle) / 2 + 1;
        avr->run(avr);
    }
    if (avr->state == cpu_Running || avr->state == cpu_Sleeping) {
        return CPU_RUNNING;
    }
    cpu->crashed_at = pc_at_error;
    return avr->state == cpu_Done ? CPU_ASLEEP_FOR_EVER : CPU_CRASHED;
}

const char *cpu_unsimulated_setting(const struct cpu *cpu)
{
    enum { CLKPR = 0x61, CLKPS = 0x0F, UCSR0C = 0xC2, UCSR1C = 0xCA, MASTER_SPI = 0xC0 };
    const uint8_t *data = cpu->avr->data;
    if (!cpu->mcu->has_clkpr) {
        return NULL;
    }
    if ((data[CLKPR] & CLKPS) != 0) {
        return "The firmware set CLKPR, which is not simulated. Give the divided clock as "
               "--mcu-clock.";
    }
    if (data[UCSR0C] >= MASTER_SPI || data[UCSR1C] >= MASTER_SPI) {
        return "The firmware set a USART to SPI mode, which is not simulated: its pins do not "
               "move.";
    }
    return NULL;
}
