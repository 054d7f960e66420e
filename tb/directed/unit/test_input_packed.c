/* The sessions of sigrok, Saleae and DSView, FST files, and what gzip packed. */
#include "tb/support/stories.h"

#include <stdlib.h>

#define DEVICE "[global]\n[device 1]\ncapturefile=logic-1\nsamplerate=50 MHz\n"
#define ONE_PROBE DEVICE "unitsize=1\nprobe1=A\n"

static const char *story_of_blob(struct blob blob)
{
    const char *story = capture_story("f", blob.bytes, blob.size);
    free(blob.bytes);
    return story;
}

#define ARCHIVE(...) blob_zip((const struct zip_member[]){__VA_ARGS__, {NULL, NULL, 0}})
#define SESSION(METADATA, ...) ARCHIVE({"version", "2", 0}, {"metadata", METADATA, 0}, __VA_ARGS__)

static void a_session_of_version_1_has_one_chunk(void **state)
{
    (void)state;
    const char *metadata =
        "[device 1]\r\ncapturefile = logic-1\r\nunitsize = 1\r\n"
        "samplerate = 200 kHz\r\nprobe1 = 0\r\n trigger1 = 0\r\nprobe2 = B C\r\n";
    struct blob blob =
        ARCHIVE({"version", "1\n", 0}, {"metadata", metadata, 0}, {"logic-1", "\1\1\2", 0});
    assert_story(story_of_blob(blob), "ch0 B C T=5000 @0 ch0=1 B C=0 @10000 ch0=0 B C=1 @15000");
}

static void chunks_join_by_number_even_in_mid_sample(void **state)
{
    (void)state;
    struct blob blob = SESSION(DEVICE "probe2=A\nprobe17=B\nanalog18=V\nunitsize=3\n",
                               {"logic-1-2", "\0\1\2\0\0", 5}, {"analog-1-18-1", "none", 0},
                               {"logic-1-1", "\2\0\1\0", 4});
    assert_story(story_of_blob(blob), "A B T=20 @0 A=1 B=1 @20 A=0 @40 A=1 B=0 @60");
}

static void faults_of_a_session_are_named(void **state)
{
    (void)state;
    const struct zip_member chunk = {"logic-1-1", "\1", 0};
    assert_story(story_of_blob(SESSION(ONE_PROBE, chunk, {"logic-1-3", "\1", 0})),
                 "f: the samples 'logic-1-2' are missing");
    assert_story(story_of_blob(SESSION(DEVICE "probe1=A\nunitsize=0\n", chunk)),
                 "f: the metadata's unitsize is not from 1 to 128 bytes");
    assert_story(
        story_of_blob(SESSION("[global]\nsigrok version=0.2.0\n" ONE_PROBE "probe3=B\n", chunk)),
        "f: DSView's srzip export misnumbers the channels...");
    assert_story(story_of_blob(SESSION(ONE_PROBE "nonsense\n", chunk)),
                 "f: line 7 of 'metadata' is no setting...");
    assert_story(story_of_blob(SESSION(ONE_PROBE "samplerate=fast\n", chunk)),
                 "f: 'fast' is no sample rate...");
    assert_story(story_of_blob(SESSION("[device 1]\nanalog1=V\n", chunk)),
                 "f: the session has no logic channels");
    assert_story(story_of_blob(ARCHIVE({"version", "3", 0}, {"metadata", ONE_PROBE, 0})),
                 "f: the session's version is '3', and not 1 or 2");
    assert_story(story_of_blob(ARCHIVE({"sheet.xml", "a", 0})), "f: this archive is no session...");

    struct blob cut = SESSION(ONE_PROBE, chunk);
    cut.size -= 30;
    assert_story(story_of_blob(cut), "f: the ZIP archive is cut off or corrupt...");

    struct blob flipped = SESSION(ONE_PROBE, {"logic-1-1", "ab", 0});
    char *name = memmem(flipped.bytes, flipped.size, "logic-1-1", 9);
    name[10] ^= 1;
    assert_story(story_of_blob(flipped), "f: 'logic-1-1' is corrupt...");
}

static void a_session_may_not_unpack_past_the_limit(void **state)
{
    (void)state;
    enum { SIZE_IN_DIRECTORY = 24 };
    struct blob blob = SESSION(ONE_PROBE, {"logic-1-1", "a", 0}, {"logic-1-2", "a", 0},
                               {"logic-1-3", "a", 0}, {"logic-1-4", "a", 0}, {"logic-1-5", "a", 0});
    char *entry = blob.bytes;
    for (int i = 0;
         (entry = memmem(entry + 1, blob.size - (size_t)(entry + 1 - blob.bytes), "PK\1\2", 4));
         i++) {
        entry[SIZE_IN_DIRECTORY + 3] = i < 2 ? '\0' : '\xF0';
    }
    assert_story(story_of_blob(blob), "f: the samples unpack to more than the limit of 16 GiB");
}

static void probes_past_the_stored_bits_are_left_out(void **state)
{
    (void)state;
    struct blob blob = SESSION(DEVICE "probe1=A\nprobe9=B\nunitsize=1\n", {"logic-1-1", "\1", 0});
    assert_story(story_of_blob(blob), "A T=20 @0 A=1 @20");
}

#define ROWS                                                                                       \
    "{\"data\":{\"rowsSettings\":["                                                                \
    "{\"name\":\"V\",\"channel\":{\"type\":\"Analog\",\"deviceChannel\":3}},"                      \
    "{\"name\":\"SCL\",\"channel\":{\"type\":\"Digital\",\"deviceChannel\":3}}]}}"

/* High for 2 samples and low for 20000, and in a second block low for 3 more and high for 1. */
static struct blob saleae_channel(unsigned version, uint64_t first, uint64_t last, uint64_t second)
{
    struct blob blob;
    FILE *out = open_memstream(&blob.bytes, &blob.size);
    put_saleae_header(out, version, first, last, 2);
    put_saleae_block(out, version, 0, true, (const uint64_t[]){2, 20000, 0});
    put_saleae_block(out, version, second, false, (const uint64_t[]){3, 1, 0});
    fclose(out);
    return blob;
}

static const char *saleae_story(const char *name, struct blob channel)
{
    struct blob blob = ARCHIVE({"meta.json", ROWS, 0}, {name, channel.bytes, channel.size});
    free(channel.bytes);
    return story_of_blob(blob);
}

static void a_saleae_session_reads_in_each_known_version(void **state)
{
    (void)state;
    for (unsigned version = 1; version <= 3; version++) {
        assert_story(saleae_story("digital-3.bin", saleae_channel(version, 0, 0, 20002)),
                     "SCL T=20 @0 SCL=1 @40 SCL=0 @400100 SCL=1 @400120 SCL=1");
        assert_story(saleae_story("digital-4.bin", saleae_channel(version, 5, 20004, 20002)),
                     "Channel 4 T=20 @100 Channel 4=0 @400080 Channel 4=0");
    }
}

static void faults_of_a_saleae_session_are_named(void **state)
{
    (void)state;
    assert_story(
        saleae_story("digital-3.bin", saleae_channel(4, 0, 0, 20002)),
        "f: a Saleae session of version 4 cannot be read; in Logic, choose File > Export...");
    assert_story(saleae_story("digital-3.bin", saleae_channel(2, 0, 0, 20003)),
                 "f: 'digital-3.bin' is corrupt: a block does not follow from the one before");
    assert_story(saleae_story("analog-3.bin", saleae_channel(2, 0, 0, 20002)),
                 "f: the Saleae session has no digital channels...");
    assert_story(saleae_story("digital-64.bin", saleae_channel(2, 0, 0, 20002)),
                 "f: a channel's number is past the limit of 63");
    struct blob short_runs = saleae_channel(2, 0, 0, 20002);
    short_runs.bytes[short_runs.size - 2]--;
    assert_story(saleae_story("digital-3.bin", short_runs),
                 "f: 'digital-3.bin' is corrupt: a block's runs do not fill it");
    struct blob cut = saleae_channel(1, 0, 0, 20002);
    cut.size--;
    assert_story(saleae_story("digital-3.bin", cut),
                 "f: 'digital-3.bin' is corrupt: it ends too soon");
}

#define DSVIEW(SAMPLES)                                                                            \
    "[header]\ntotal samples = " SAMPLES "\ntotal blocks = 2\nsamplerate = 50 MHz\nprobe5 = A\n"

static void a_dsview_session_ends_with_its_samples_or_its_count(void **state)
{
    (void)state;
    const struct zip_member first = {"L-5/0", "\xF3", 0};
    const struct zip_member second = {"L-5/1", "\x01", 0};
    assert_story(story_of_blob(ARCHIVE({"header", DSVIEW("99"), 0}, first, second)),
                 "A T=20 @0 A=1 @40 A=0 @80 A=1 @180 A=0 @320 A=0");
    assert_story(story_of_blob(ARCHIVE({"header", DSVIEW("9"), 0}, first, second)),
                 "A T=20 @0 A=1 @40 A=0 @80 A=1 @180 A=1");
    assert_story(story_of_blob(ARCHIVE({"header", DSVIEW("9"), 0}, first)),
                 "f: the samples 'L-5/1' are missing");
    assert_story(story_of_blob(ARCHIVE({"header", "[version]\nversion = 1\n", 0})),
                 "f: a DSView session of version 1 cannot be read...");
    assert_story(story_of_blob(ARCHIVE({"header", "[header]\ndevice mode = 1\n", 0})),
                 "f: this DSView session is no logic analyzer's...");
}

static const char *gzip_story(struct blob plain, size_t cut)
{
    struct blob packed = blob_gzip(plain.bytes, plain.size);
    free(plain.bytes);
    packed.size -= cut;
    return story_of_blob(packed);
}

static void gzip_may_pack_anything_once(void **state)
{
    (void)state;
    const char *csv = "Time [ns],A\n0,1\n5,0\n";
    assert_story(gzip_story((struct blob){copy_text(csv), strlen(csv)}, 0), "A T=1 @0 A=1 @5 A=0");
    assert_story(gzip_story(SESSION(ONE_PROBE, {"logic-1-1", "\1", 0}), 0), "A T=20 @0 A=1 @20");
    assert_story(gzip_story((struct blob){copy_text(csv), strlen(csv)}, 1),
                 "f: the gzip packing is cut off or corrupt...");
    assert_story(gzip_story(blob_gzip(csv, strlen(csv)), 0),
                 "f: the file is packed with gzip twice...");

    struct blob first = blob_gzip(csv, 14);
    struct blob second = blob_gzip(csv + 14, strlen(csv) - 14);
    first.bytes = reallocate(first.bytes, first.size + second.size, 1);
    memcpy(first.bytes + first.size, second.bytes, second.size);
    first.size += second.size;
    free(second.bytes);
    assert_story(story_of_blob(first), "A T=1 @0 A=1 @5 A=0");
}

#define FST_HEADER                                                                                 \
    "$comment\nAcquisition with 2/2 channels at 50 MHz\n$end\n$timescale 10ns $end\n"              \
    "$scope module top $end\n$var wire 2 a d [0:1] $end\n$var real 64 b r $end\n"                  \
    "$var wire 2 a same $end\n$upscope $end\n$enddefinitions $end\n"
#define SMALL_VCD FST_HEADER "#0\nb1z a\nr1.5 b\n#4\nb01 a\n#9\n"

static void an_fst_reads_as_its_vcd_in_every_packing(void **state)
{
    (void)state;
    static const char *const packings[] = {"-4", "-F", "-Z", "-c"};
    struct blob vcd;
    FILE *out = open_memstream(&vcd.bytes, &vcd.size);
    fputs(FST_HEADER, out);
    for (unsigned step = 0; step < 3000; step++) {
        fprintf(out, "#%u\nb%u%u a\n", 2 * step, step / 7 % 2, step % 2);
    }
    fclose(out);
    char *wanted = copy_text(text_story("f", vcd.bytes));
    for (size_t i = 0; i < COUNT_OF(packings); i++) {
        assert_story(story_of_blob(blob_fst(SMALL_VCD, packings[i])),
                     "top.d[0:1] top.r top.same[1:0] T=20 @0 d=1x @40 d=01 @90");
        assert_string_equal(story_of_blob(blob_fst(vcd.bytes, packings[i])), wanted);
    }
    free(wanted);
    free(vcd.bytes);
}

static void an_fst_that_is_cut_anywhere_is_refused(void **state)
{
    (void)state;
    struct blob blob = blob_fst(SMALL_VCD, "-4");
    for (size_t size = 9; size < blob.size; size++) {
        assert_story(capture_story("f", blob.bytes, size), "f: the FST is ...");
    }
    free(blob.bytes);
}

static void an_fst_that_asks_for_all_memory_is_refused(void **state)
{
    (void)state;
    enum { FIRST_BLOCK = 330, MEMORY_NEEDED = 25 };
    struct blob blob = blob_fst(SMALL_VCD, "-4");
    blob.bytes[FIRST_BLOCK + MEMORY_NEEDED + 2] = 1;
    assert_story(story_of_blob(blob), "f: at 0 ns: the FST is corrupt, or unpacks past the limits");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_session_of_version_1_has_one_chunk),
        cmocka_unit_test(chunks_join_by_number_even_in_mid_sample),
        cmocka_unit_test(faults_of_a_session_are_named),
        cmocka_unit_test(a_session_may_not_unpack_past_the_limit),
        cmocka_unit_test(probes_past_the_stored_bits_are_left_out),
        cmocka_unit_test(a_saleae_session_reads_in_each_known_version),
        cmocka_unit_test(faults_of_a_saleae_session_are_named),
        cmocka_unit_test(a_dsview_session_ends_with_its_samples_or_its_count),
        cmocka_unit_test(gzip_may_pack_anything_once),
        cmocka_unit_test(an_fst_reads_as_its_vcd_in_every_packing),
        cmocka_unit_test(an_fst_that_is_cut_anywhere_is_refused),
        cmocka_unit_test(an_fst_that_asks_for_all_memory_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
