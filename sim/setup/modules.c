/* Each wiring is the one that puts the picture of the u8g2 library upright, and the settings are
 * that driver's. None was measured on a module. */
#include "sim/setup/modules.h"

#include "sim/base/memory.h"

#include <string.h>
#include <strings.h>

#define UPRIGHT false, false
#define MIRROR_X true, false
#define MIRROR_Y false, true
#define MIRROR_XY true, true

enum { NO_RATIO = -1 };

/* clang-format off */
static const struct module modules[] = {
    {"dogm128", "EA DOGM128-6", "st7565r", 65, 3.3, {128, 64, 4, 0}, MIRROR_X, {0xA2, 7, 24}},
    {"dogm132", "EA DOGM132-5", "st7565r", 33, 3.3, {132, 32, 0, 0}, MIRROR_X, {0xA2, 3, 31}},
    {"dogs102", "EA DOGS102-6", "uc1701", 65, 3.3, {102, 64, 30, 0}, MIRROR_X, {0xA2, 7, 14}},
    {"mini12864", "Mini 12864", "uc1701", 65, 3.3, {128, 64, 0, 0}, MIRROR_Y, {0xA2, 3, 39}},
    {"nhd-c12832", "Newhaven NHD-C12832", "st7565r", 33, 3.3, {128, 32, 0, 0}, MIRROR_X, {0xA2, 3, 10}},
    {"nhd-c12864", "Newhaven NHD-C12864", "st7565r", 65, 3.3, {128, 64, 0, 0}, MIRROR_X, {0xA2, 5, 42}},
    {"64128n", "Displaytech 64128N", "st7565r", 65, 3.3, {128, 64, 0, 0}, MIRROR_X, {0xA2, NO_RATIO, 30}},
    {"erc12864", "BuyDisplay ERC12864-1", "st7565r", 65, 3.3, {128, 64, 0, 0}, MIRROR_Y, {0xA3, 7, 24}},
    {"jlx12864-st7565", "JLX12864", "st7565r", 65, 3.3, {128, 64, 0, 0}, MIRROR_X, {0xA2, 5, 42}},
    {"lm6059", "LM6059 (Adafruit ST7565 GLCD)", "st7565p", 65, 3.3, {128, 64, 1, 32}, MIRROR_Y, {0xA3, 7, 24}},
    {"lm6063", "LM6063", "st7565r", 65, 3.3, {128, 64, 4, 0}, MIRROR_X, {0xA2, 7, 12}},
    {"lx12864", "LX-12864P1", "st7565r", 65, 3.3, {128, 64, 1, 32}, MIRROR_Y, {0xA2, 7, 8}},
    {"zolen12864", "Zolen 128x64", "st7565r", 65, 3.3, {128, 64, 4, 0}, MIRROR_XY, {0xA2, 7, 7}},
    {"jlx12864-st7567", "JLX12864G-1509", "st7567", 65, 3.3, {128, 64, 0, 0}, MIRROR_X, {0xA3, 3, 10}},
    {"erc12864-st7567", "BuyDisplay ERC12864", "st7567", 65, 3.3, {128, 64, 0, 0}, MIRROR_X, {0xA3, 6, 39}},
    {"erc13232", "BuyDisplay ERC13232", "st7567", 33, 3.3, {132, 32, 0, 0}, MIRROR_X, {0xA3, 6, 39}},
    {"os12864", "Open-Smart 12864", "st7567", 65, 3.3, {128, 64, 0, 0}, MIRROR_X, {0xA3, 6, 12}},
    {"pax13264", "Pax Instruments GLCD shield", "st7567", 65, 3.3, {132, 64, 0, 0}, MIRROR_X, {0xA3, 6, 39}},
    {"dg128064", "ENH-DG128064", "st7567", 65, 3.3, {128, 64, 0, 0}, UPRIGHT, {0xA2, 3, 50}},
    {"dg128064i", "ENH-DG128064, mirrored", "st7567", 65, 3.3, {128, 64, 0, 0}, MIRROR_X, {0xA2, 3, 50}},
    {"hem6432", "Lummax HEM6432-03", "st7567", 33, 3.3, {64, 32, 32, 0}, MIRROR_X, {0xA2, 4, 56}},
    {"lw12832", "LW12832", "st7567", 33, 3.3, {128, 32, 0, 0}, MIRROR_X, {0xA3, 3, 10}},
    {"yxd12832", "YXD12832", "st7567", 33, 3.3, {128, 32, 0, 0}, MIRROR_X, {0xA3, 3, 10}},
    {"sed1520-122x32", "generic 122 x 32", "sed1520,sed1520", 32, 5.0, {122, 32, 0, 0}, UPRIGHT, {0}},
    {"sbn1661-122x32", "generic 122 x 32", "sbn1661,sbn1661", 32, 5.0, {122, 32, 0, 0}, UPRIGHT, {0}},
};
/* clang-format on */

const struct module *module_at(size_t index)
{
    return index < COUNT_OF(modules) ? &modules[index] : NULL;
}

unsigned module_chip_count(const struct module *module)
{
    unsigned count = 1;
    for (const char *next = module->parts; *next != '\0'; next++) {
        count += *next == ',';
    }
    return count;
}

struct view module_view(const struct module *module)
{
    return (struct view){
        .windows = {module->window}, .mirror_x = module->mirror_x, .mirror_y = module->mirror_y};
}

static const struct module *find_module(const char *name, struct error *error)
{
    struct sentence similar = {""};
    for (size_t i = 0; i < COUNT_OF(modules); i++) {
        if (strcasecmp(name, modules[i].name) == 0) {
            return &modules[i];
        }
        if (strcasestr(modules[i].name, name) != NULL ||
            strcasestr(name, modules[i].name) != NULL ||
            strcasestr(modules[i].product, name) != NULL) {
            sentence_add_item(&similar, modules[i].name);
        }
    }
    fail(error, "unknown module '%.64s'; %s%s%s`sedlcd modules` lists them", name,
         similar.text[0] != '\0' ? "these are like it: " : "", similar.text,
         similar.text[0] != '\0' ? "; " : "");
    return NULL;
}

bool module_apply(const char *name, const char *parts, bool vdd_given, struct board_config *config,
                  struct error *error)
{
    const struct module *module = find_module(name, error);
    if (module == NULL ||
        !board_config_set_parts(config, parts != NULL ? parts : module->parts, error)) {
        return false;
    }
    config->view.module = module;
    if (!vdd_given) {
        config->supply.vdd = module->vdd;
    }
    /* A part whose duty is its own overrides the module's. */
    const struct sed_part *part = config->chips[0].part;
    if (config->duty == 0 && part->duty_by_pins && part->duty != module->duty) {
        config->duty = module->duty;
        return board_config_set_parts(config, parts != NULL ? parts : module->parts, error);
    }
    return true;
}

void modules_list(FILE *out)
{
    fprintf(out, "%-17s%-17s%-6s%-7s%-13s%-8s%s\n", "Module", "Parts", "Duty", "VDD", "Glass",
            "Mirror", "Sold as");
    for (size_t i = 0; i < COUNT_OF(modules); i++) {
        const struct module *module = &modules[i];
        struct view view = module_view(module);
        fprintf(out, "%-17s%-17s1/%-4u%.1f V  %-13s%-8s%s\n", module->name, module->parts,
                module->duty, module->vdd, view_format_windows(&view).text,
                view_mirror_name(module->mirror_x, module->mirror_y), module->product);
    }
    fputs("\n--module NAME stands for these options. Others override them, and --mirror acts on "
          "top.\n",
          out);
}
