/* PBM and PNG files, and how the glass is drawn. */
#include "tb/support/unit.h"

#include "model/supply.h"
#include "sim/base/memory.h"
#include "sim/checks/glass/image.h"
#include "sim/checks/glass/render.h"
#include "sim/checks/glass/shading.h"
#include "sim/setup/modules.h"

#include <png.h>
#include <stdlib.h>
#include <string.h>

#define TEXT(LITERAL) (&(struct bytes){(char[]){LITERAL}, sizeof(LITERAL) - 1})

struct bytes {
    char *data;
    size_t size;
};

/* The dots as "#.|.#|", or else the error. */
static const char *read_back(const struct bytes *bytes)
{
    static struct error error;
    struct picture picture;
    FILE *file = fmemopen(bytes->data, bytes->size, "r");
    if (image_read_file(file, "in", &picture, &error)) {
        FILE *art = fmemopen(error.message, sizeof error.message, "w");
        for (unsigned i = 0; i < picture.width * picture.height; i++) {
            fprintf(art, "%c%s", ".#"[picture.dots[i].lit],
                    (i + 1) % picture.width == 0 ? "|" : "");
        }
        fclose(art);
    }
    picture_free(&picture);
    fclose(file);
    return error.message;
}

/* A 2 x 2 grey PNG, black on one diagonal. `light` is the other's level and `alpha` the black's. */
static struct bytes plain_png(uint8_t light, uint8_t alpha, const char *chunk)
{
    struct bytes bytes;
    FILE *out = open_memstream(&bytes.data, &bytes.size);
    png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, NULL, NULL, NULL);
    png_infop info = png_create_info_struct(png);
    png_init_io(png, out);
    png_set_IHDR(png, info, 2, 2, 8, PNG_COLOR_TYPE_GA, PNG_INTERLACE_ADAM7, 0, 0);
    char key[] = "sedlcd-dots";
    char *text = copy_text(chunk != NULL ? chunk : "");
    png_set_text(png, info, &(png_text){.compression = -1, .key = key, .text = text},
                 chunk != NULL);
    png_set_rows(
        png, info,
        (png_bytep[]){(uint8_t[]){0, alpha, light, 255}, (uint8_t[]){light, 255, 0, alpha}});
    png_write_png(png, info, PNG_TRANSFORM_IDENTITY, NULL);
    png_destroy_write_struct(&png, &info);
    free(text);
    fclose(out);
    return bytes;
}

static void assert_png_reads(struct bytes bytes, const char *wanted)
{
    assert_string_equal(read_back(&bytes), wanted);
    free(bytes.data);
}

static struct bytes glass_png(float rms)
{
    struct picture picture = picture_make(3, 2);
    picture.dots[1] = picture.dots[5] = (struct dot){.lit = true, .rms = rms};
    struct bytes bytes;
    FILE *out = open_memstream(&bytes.data, &bytes.size);
    image_write_png(out, &picture);
    fclose(out);
    picture_free(&picture);
    return bytes;
}

static void pbm_is_read_plain_and_raw(void **state)
{
    (void)state;
    assert_string_equal(read_back(TEXT("P1 # note\r\n3#w\n 2\n1 0 1\n# more\n011")), "#.#|.##|");
    assert_string_equal(read_back(TEXT("P4\n9 2\n\n\x80#\x7F")), "....#.#.#|..#...##.|");
}

static void bad_pbm_is_refused_with_its_place(void **state)
{
    (void)state;
    const char *too_large =
        "in: the picture is past the limit of 16384 pixels a side and 20000000 in all";
    assert_string_equal(read_back(TEXT("P2 1 1 0")), "in: not a PBM (P1 or P4) or PNG picture");
    assert_string_equal(read_back(TEXT("P1\n-1 1\n")),
                        "in:2: expected the picture's width and height");
    assert_string_equal(read_back(TEXT("P1 0 1\n")), "in: the picture has no pixels");
    assert_string_equal(read_back(TEXT("P4 4294967297 1\n")), too_large);
    assert_string_equal(read_back(TEXT("P4 5000 5000\n")), too_large);
    assert_string_equal(read_back(TEXT("P1\n2 1\n12")), "in:3: a pixel must be 0 or 1");
    assert_string_equal(read_back(TEXT("P1\n2 1\n1")),
                        "in:3: the picture ends after 1 of its 2 pixels");
    assert_string_equal(read_back(TEXT("P4\n8 2\nx")),
                        "in: the picture ends after 1 of its 2 rows");

    struct picture picture;
    struct error error;
    assert_false(image_read(".", &picture, &error));
    assert_string_equal(error.message, ".: cannot read: Is a directory");
}

static void pbm_lines_hold_at_most_70_pixels(void **state)
{
    (void)state;
    struct picture picture = picture_make(72, 1);
    picture.dots[70].lit = true;
    char text[100];
    FILE *out = fmemopen(text, sizeof text, "w");
    image_write_pbm(out, &picture);
    fclose(out);
    char wanted[100];
    snprintf(wanted, sizeof wanted, "P1\n72 1\n%070d\n10\n", 0);
    assert_string_equal(text, wanted);
    picture_free(&picture);
}

static void dark_pixels_of_a_plain_png_are_lit(void **state)
{
    (void)state;
    assert_png_reads(plain_png(255, 255, NULL), "#.|.#|");
    assert_png_reads(plain_png(100, 0, NULL), ".#|#.|");
}

static void our_png_reads_back_even_from_blank_glass(void **state)
{
    (void)state;
    assert_png_reads(glass_png(1.8F), ".#.|..#|");
    assert_png_reads(glass_png(0), ".#.|..#|");
}

/* Users keep such files for years, so this chunk must always read. */
static void version_1_of_the_chunk_is_fixed(void **state)
{
    (void)state;
    const char *chunk = "1 E2A03178\nP1\n3 1\n101\n";
    assert_png_reads(plain_png(255, 255, chunk), "#.#|");
    assert_png_reads(plain_png(254, 255, chunk),
                     "in: the PNG was changed after sedlcd wrote it; to edit a picture, use a PBM");
    assert_png_reads(plain_png(255, 255, "2 more"), "in: a later release of sedlcd wrote this PNG");
}

static void a_damaged_png_never_reads_as_another_picture(void **state)
{
    (void)state;
    struct bytes whole = glass_png(1.8F);
    unsigned short seed[3] = {1, 5, 65};
    for (int trial = 0; trial < 300; trial++) {
        size_t place = 1 + (size_t)nrand48(seed) % (trial % 2 != 0 ? 120 : whole.size - 1);
        assert_memory_equal(read_back(&(struct bytes){whole.data, place}), "in: ", 4);
        char original = whole.data[place];
        whole.data[place] = (char)(original ^ (1 + nrand48(seed) % 255));
        assert_memory_equal(read_back(&whole), "in: ", 4);
        whole.data[place] = original;
    }
    free(whole.data);
}

/* A SED1565 at 1/9 bias. */
static double darkness(bool lit, double v5)
{
    struct dot dot = {.lit = lit, .rms = (float)(v5 * (lit ? 0.16595 : 0.14650))};
    struct shading shading = shading_at_threshold(SED_USUAL_THRESHOLD);
    return shading_darkness(&shading, &dot);
}

static void contrast_follows_the_supply(void **state)
{
    (void)state;
    assert_true(darkness(true, 0) == 0);
    assert_true(darkness(true, 5) < 0.05);
    assert_true(darkness(true, 11) > 0.9 && darkness(false, 11) < 0.1);
    assert_true(darkness(false, 18) > 0.9);
    for (int v5 = 8; v5 <= 14; v5++) {
        assert_true(darkness(true, v5) - darkness(false, v5) > 0.4);
        assert_true(darkness(true, v5) > darkness(true, v5 - 1));
    }
}

struct shades {
    double lit;
    double unlit;
};

/* Of the first chip after these commands. */
static struct shades shades_after(const struct board_config *config, const uint8_t *commands,
                                  size_t count)
{
    const struct sed_part *part = config->chips[0].part;
    struct sed_chip chip;
    sed_chip_init(&chip, part, sed_pins_default(part, SED_BUS_SERIAL, true));
    for (size_t i = 0; i < count; i++) {
        sed_chip_write(&chip, 0, commands[i]);
    }
    struct sed_supply supply;
    sed_supply_solve(&chip, &config->supply, &supply);
    struct shading shading = shading_of_board(config, &chip);
    return (struct shades){
        shading_darkness(&shading, &(struct dot){.lit = true, .rms = (float)supply.on_rms}),
        shading_darkness(&shading, &(struct dot){.rms = (float)supply.off_rms}),
    };
}

static struct shades shades_at_vop(const char *part, double share)
{
    struct board_config config = board_config_default();
    assert_true(board_config_set_parts(&config, part, &(struct error){.message = ""}));
    config.vop = 9;
    config.supply.external_v5 = config.vop * share;
    return shades_after(&config, (const uint8_t[]){0xAF}, 1);
}

static void glass_with_a_vop_is_unforgiving_at_any_duty(void **state)
{
    (void)state;
    for (const char *const *part = (const char *const[]){"sed1565", "sed1567", "sed1526", NULL};
         *part != NULL; part++) {
        assert_true(shades_at_vop(*part, 1).lit > 0.85 && shades_at_vop(*part, 1).unlit < 0.05);
        assert_true(shades_at_vop(*part, 0.94).lit > 0.1 && shades_at_vop(*part, 0.94).lit < 0.3);
        assert_true(shades_at_vop(*part, 1.15).unlit > 0.9);
    }
}

static void each_module_looks_right_at_its_usual_settings(void **state)
{
    (void)state;
    const struct module *module = NULL;
    for (size_t i = 0; (module = module_at(i)) != NULL; i++) {
        struct module_settings usual = module->usual;
        struct board_config config = board_config_default();
        assert_true(
            module_apply(module->name, NULL, false, &config, &(struct error){.message = ""}));
        if (usual.bias == 0) {
            continue;
        }
        config.chips[0].part = sed_part_at_duty(config.chips[0].part, module->duty);
        uint8_t ratio = (uint8_t)(usual.ratio >= 0 ? 0x20 + usual.ratio : 0xE3);
        const uint8_t commands[] = {usual.bias, ratio, 0x81, usual.volume, 0x2F, 0xAF};
        struct shades shades = shades_after(&config, commands, sizeof commands);
        assert_true(shades.lit > 0.9 && shades.unlit < 0.1);
    }
}

static void the_widest_glass_is_drawn_within_the_reading_limit(void **state)
{
    (void)state;
    struct picture picture = picture_make(4096, 1);
    picture.dots[0] = (struct dot){.lit = true, .rms = 1.8F};
    struct raster raster = render_glass(&picture);
    assert_in_range(raster.width, 4096, IMAGE_MAX_SIDE);
    unsigned pitch = (raster.width - raster.height) / (picture.width - 1);
    unsigned border = (raster.height - pitch) / 2;
    assert_in_range(raster_pixel(&raster, border, border)->green, 0, 60);
    assert_in_range(raster_pixel(&raster, border + 2 * pitch, border)->green, 160, 255);
    free(raster.pixels);
    picture_free(&picture);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(pbm_is_read_plain_and_raw),
        cmocka_unit_test(bad_pbm_is_refused_with_its_place),
        cmocka_unit_test(pbm_lines_hold_at_most_70_pixels),
        cmocka_unit_test(dark_pixels_of_a_plain_png_are_lit),
        cmocka_unit_test(our_png_reads_back_even_from_blank_glass),
        cmocka_unit_test(version_1_of_the_chunk_is_fixed),
        cmocka_unit_test(a_damaged_png_never_reads_as_another_picture),
        cmocka_unit_test(contrast_follows_the_supply),
        cmocka_unit_test(glass_with_a_vop_is_unforgiving_at_any_duty),
        cmocka_unit_test(each_module_looks_right_at_its_usual_settings),
        cmocka_unit_test(the_widest_glass_is_drawn_within_the_reading_limit),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
