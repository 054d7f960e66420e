/* PNG files. One that this tool writes carries its dots exactly, in a text chunk, so that it stays
 * a golden picture however later releases draw the glass. The chunk's text is
 *
 *     VERSION CRC
 *     P1 ...
 *
 * where CRC is the CRC-32 of the pixels as 8-bit RGBA, in hexadecimal. Editors keep chunks that
 * they do not know, and the CRC shows when the pixels no longer go with the dots. */
#include "sim/base/memory.h"
#include "sim/checks/glass/formats.h"
#include "sim/checks/glass/render.h"

#include <png.h>
#include <stdlib.h>
#include <string.h>
#include <zlib.h>

#define DOTS_KEY "sedlcd-dots"

enum { DOTS_VERSION = 1, MAX_CHUNK_BYTES = IMAGE_MAX_PIXELS, MAX_CHUNKS = 64 };

struct decoder {
    png_structp png;
    png_infop info;
    const char *name;
    struct error *error;
    struct raster raster;
};

static unsigned long checksum(const struct raster *raster)
{
    return crc32_z(0, (const Bytef *)raster->pixels,
                   sizeof(struct pixel) * raster->width * raster->height);
}

static void on_error(png_structp png, const char *message)
{
    const struct decoder *decoder = png_get_error_ptr(png);
    if (decoder != NULL) {
        fail(decoder->error, "%s: the PNG is damaged: %s", decoder->name, message);
    }
    png_longjmp(png, 1);
}

static void on_warning(png_structp png, const char *message)
{
    (void)png;
    (void)message;
}

/* libpng would allocate whatever length a damaged chunk claims. */
static png_voidp allocate_bounded(png_structp png, png_alloc_size_t size)
{
    (void)png;
    return size <= MAX_CHUNK_BYTES ? malloc(size) : NULL;
}

static bool decode(struct decoder *decoder, FILE *file)
{
    png_structp png = decoder->png;
    if (setjmp(png_jmpbuf(png)) != 0) {
        return false;
    }
    png_init_io(png, file);
    png_set_user_limits(png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
    png_set_chunk_malloc_max(png, MAX_CHUNK_BYTES);
    png_set_chunk_cache_max(png, MAX_CHUNKS);
    png_set_crc_action(png, PNG_CRC_ERROR_QUIT, PNG_CRC_ERROR_QUIT);
    png_read_info(png, decoder->info);
    unsigned width = png_get_image_width(png, decoder->info);
    unsigned height = png_get_image_height(png, decoder->info);
    if (!image_check_size(decoder->name, width, height, decoder->error)) {
        return false;
    }
    png_set_expand(png);
    png_set_scale_16(png);
    png_set_gray_to_rgb(png);
    png_set_add_alpha(png, UINT8_MAX, PNG_FILLER_AFTER);
    decoder->raster = raster_make(width, height);
    for (int passes = png_set_interlace_handling(png); passes > 0; passes--) {
        for (unsigned y = 0; y < height; y++) {
            png_read_row(png, (png_bytep)raster_pixel(&decoder->raster, 0, y), NULL);
        }
    }
    png_read_end(png, decoder->info);
    return true;
}

static char *find_dots(const struct decoder *decoder)
{
    png_textp texts = NULL;
    int count = png_get_text(decoder->png, decoder->info, &texts, NULL);
    for (int i = 0; i < count; i++) {
        if (strcmp(texts[i].key, DOTS_KEY) == 0) {
            return texts[i].text;
        }
    }
    return NULL;
}

static bool take_dots(const struct decoder *decoder, char *text, struct picture *picture)
{
    if (strtoul(text, &text, 10) != DOTS_VERSION) {
        return fail(decoder->error, "%s: a later release of sedlcd wrote this PNG", decoder->name);
    }
    if (strtoul(text, &text, 16) != checksum(&decoder->raster)) {
        return fail(decoder->error,
                    "%s: the PNG was changed after sedlcd wrote it; to edit a picture, use a PBM",
                    decoder->name);
    }
    text += strspn(text, "\n");
    FILE *file = fmemopen(text, strlen(text) + 1, "r");
    bool read = image_read_pbm(file, decoder->name, picture, decoder->error);
    fclose(file);
    return read;
}

/* What is transparent lies on white. */
static struct picture take_dark_pixels(const struct raster *raster)
{
    struct picture picture = picture_make(raster->width, raster->height);
    for (unsigned i = 0; i < raster->width * raster->height; i++) {
        struct pixel pixel = raster->pixels[i];
        double light = (0.299 * pixel.red + 0.587 * pixel.green + 0.114 * pixel.blue) / UINT8_MAX;
        picture.dots[i].lit = (1 - light) * pixel.alpha / UINT8_MAX > 0.5;
    }
    return picture;
}

bool image_read_png(FILE *file, const char *name, struct picture *picture, struct error *error)
{
    struct decoder decoder = {.name = name, .error = error};
    decoder.png = png_create_read_struct_2(PNG_LIBPNG_VER_STRING, &decoder, on_error, on_warning,
                                           NULL, allocate_bounded, NULL);
    decoder.info = png_create_info_struct(decoder.png);
    bool read = decode(&decoder, file);
    char *dots = read ? find_dots(&decoder) : NULL;
    if (dots != NULL) {
        read = take_dots(&decoder, dots, picture);
    } else if (read) {
        *picture = take_dark_pixels(&decoder.raster);
    }
    png_destroy_read_struct(&decoder.png, &decoder.info, NULL);
    free(decoder.raster.pixels);
    return read;
}

static void encode(png_structp png, png_infop info, const struct raster *raster, png_text *text)
{
    if (setjmp(png_jmpbuf(png)) != 0) {
        return;
    }
    png_set_IHDR(png, info, raster->width, raster->height, 8, PNG_COLOR_TYPE_RGBA,
                 PNG_INTERLACE_NONE, PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
    png_set_text(png, info, text, 1);
    png_set_filter(png, PNG_FILTER_TYPE_BASE, PNG_FILTER_UP);
    png_set_compression_level(png, 3); /* twice as fast as the default, and half again as large */
    png_write_info(png, info);
    for (unsigned y = 0; y < raster->height; y++) {
        png_write_row(png, (png_const_bytep)raster_pixel(raster, 0, y));
    }
    png_write_end(png, NULL);
}

void image_write_png(FILE *out, const struct picture *picture)
{
    struct raster raster = render_glass(picture);
    char key[] = DOTS_KEY;
    png_text text = {.compression = PNG_TEXT_COMPRESSION_zTXt, .key = key};
    FILE *dots = open_memstream(&text.text, &text.text_length);
    fprintf(dots, "%d %08lX\n", DOTS_VERSION, checksum(&raster));
    image_write_pbm(dots, picture);
    fclose(dots);

    png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, NULL, on_error, on_warning);
    png_infop info = png_create_info_struct(png);
    png_init_io(png, out);
    encode(png, info, &raster, &text);
    png_destroy_write_struct(&png, &info);
    free(text.text);
    free(raster.pixels);
}

void image_write_mask(FILE *out, const struct picture *picture)
{
    static const struct pixel palette[] = {{0, 0, 0, 0}, {0, 0, 0, UINT8_MAX}};
    png_image image = {
        .version = PNG_IMAGE_VERSION,
        .width = picture->width,
        .height = picture->height,
        .format = PNG_FORMAT_RGBA_COLORMAP,
        .colormap_entries = COUNT_OF(palette),
    };
    uint8_t *indices = allocate(picture->width, picture->height);
    for (unsigned i = 0; i < picture->width * picture->height; i++) {
        indices[i] = picture->dots[i].lit;
    }
    png_image_write_to_stdio(&image, out, 0, indices, 0, palette);
    free(indices);
}
