#include "sim/front/avr/firmware.h"

#include <avr_eeprom.h>
#include <errno.h>
#include <fcntl.h>
#include <gelf.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

/* Where the linker puts each memory. Fuses and lock bits follow the EEPROM. */
enum { FLASH_END = 0x800000, EEPROM_START = 0x810000, EEPROM_END = 0x820000 };

/* avr-libc's start-up code leaves a note of eight words, and then "\0atmega328p\0". */
static void read_device_note(struct firmware *firmware, Elf_Data *notes)
{
    enum { NAME_AT = 8 * 4 + 1 };
    GElf_Nhdr note;
    size_t owner = 0;
    size_t body = 0;
    const char *bytes = notes->d_buf;
    if (gelf_getnote(notes, 0, &note, &owner, &body) != 0 && note.n_namesz == sizeof "AVR" &&
        memcmp(bytes + owner, "AVR", sizeof "AVR") == 0 && note.n_descsz > NAME_AT) {
        snprintf(firmware->mcu, sizeof firmware->mcu, "%.*s", (int)(note.n_descsz - NAME_AT),
                 bytes + body + NAME_AT);
    }
}

bool firmware_open(struct firmware *firmware, const char *path, struct error *error)
{
    *firmware = (struct firmware){.path = path, .descriptor = open(path, O_RDONLY)};
    if (firmware->descriptor < 0) {
        return fail(error, "%.800s: %s", path, strerror(errno));
    }
    elf_version(EV_CURRENT);
    firmware->elf = elf_begin(firmware->descriptor, ELF_C_READ, NULL);
    GElf_Ehdr header;
    if (gelf_getehdr(firmware->elf, &header) == NULL || header.e_machine != EM_AVR ||
        header.e_type != ET_EXEC) {
        return fail(error, "%.800s is not a linked AVR program in ELF format", path);
    }
    for (Elf_Scn *section = NULL; (section = elf_nextscn(firmware->elf, section)) != NULL;) {
        Elf_Data *data = elf_getdata(section, NULL);
        if (data != NULL && data->d_type == ELF_T_NHDR) {
            read_device_note(firmware, data);
        }
    }
    return true;
}

void firmware_close(struct firmware *firmware)
{
    elf_end(firmware->elf);
    if (firmware->descriptor >= 0) {
        close(firmware->descriptor);
    }
}

static bool load_segment(const struct firmware *firmware, const GElf_Phdr *segment, avr_t *avr,
                         struct error *error)
{
    size_t file_size = 0;
    char *file = elf_rawfile(firmware->elf, &file_size);
    if (file == NULL || segment->p_offset > file_size ||
        segment->p_filesz > file_size - segment->p_offset) {
        return fail(error, "%.800s is cut short", firmware->path);
    }
    bool in_flash = segment->p_paddr < FLASH_END;
    uint64_t start = segment->p_paddr - (in_flash ? 0 : EEPROM_START);
    if (start + segment->p_filesz > (in_flash ? avr->flashend : avr->e2end) + 1) {
        return fail(error, "%.800s does not fit the %s of the %s; check --mcu", firmware->path,
                    in_flash ? "flash" : "EEPROM", avr->mmcu);
    }
    uint8_t *bytes = (uint8_t *)file + segment->p_offset;
    if (in_flash) {
        memcpy(avr->flash + start, bytes, segment->p_filesz);
    } else {
        avr_eeprom_desc_t contents = {bytes, (uint16_t)start, (uint32_t)segment->p_filesz};
        avr_ioctl(avr, AVR_IOCTL_EEPROM_SET, &contents);
    }
    return true;
}

bool firmware_load(const struct firmware *firmware, avr_t *avr, struct error *error)
{
    uint64_t first = FLASH_END;
    GElf_Phdr segment;
    for (int i = 0; gelf_getphdr(firmware->elf, i, &segment) != NULL; i++) {
        uint64_t address = segment.p_paddr;
        bool stored = address < FLASH_END || (address >= EEPROM_START && address < EEPROM_END);
        if (segment.p_type != PT_LOAD || segment.p_filesz == 0 || !stored) {
            continue;
        }
        if (!load_segment(firmware, &segment, avr, error)) {
            return false;
        }
        first = address < first ? address : first;
    }
    /* A boot loader starts where it lies. */
    avr->pc = avr->reset_pc = (avr_flashaddr_t)first;
    return first != FLASH_END || fail(error, "%.800s holds no code", firmware->path);
}
