/* sigrok sessions and FST files. */
#include "tb/support/stories.h"

#include "gtkwave/fstapi.h"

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
    const char *metadata = "[device 1]\r\ncapturefile = logic-1\r\nunitsize = 1\r\n"
                           "samplerate = 200 kHz\r\nprobe1 = 0\r\nprobe2 = B C\r\n";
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
    assert_story(story_of_blob(SESSION(ONE_PROBE "probe9=B\n", chunk)),
                 "f: probe9 does not fit a unitsize of 1");
    assert_story(story_of_blob(SESSION(ONE_PROBE "samplerate=fast\n", chunk)),
                 "f: 'fast' is no sample rate...");
    assert_story(story_of_blob(SESSION(DEVICE "analog1=V\n", chunk)),
                 "f: the session has no logic channels");
    assert_story(story_of_blob(ARCHIVE({"version", "3", 0}, {"metadata", ONE_PROBE, 0})),
                 "f: the session's version is '3', and not 1 or 2");
    assert_story(story_of_blob(ARCHIVE({"meta.json", "{}", 0})),
                 "f: a Saleae session cannot be read; in Logic, choose File > Export Data...");

    struct blob cut = SESSION(ONE_PROBE, chunk);
    cut.size -= 30;
    assert_story(story_of_blob(cut), "f: the ZIP archive is cut off or corrupt...");

    struct blob flipped = SESSION(ONE_PROBE, {"logic-1-1", "ab", 0});
    char *name = memmem(flipped.bytes, flipped.size, "logic-1-1", 9);
    name[10] ^= 1;
    assert_story(story_of_blob(flipped), "f: logic-1-1: the samples are corrupt...");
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

static struct blob small_fst(bool wrapped)
{
    char path[4096];
    snprintf(path, sizeof path, "%s/small.fst", getenv("SCRATCH"));
    void *fst = fstWriterCreate(path, 1);
    fstWriterSetRepackOnClose(fst, wrapped);
    fstWriterSetTimescale(fst, -8);
    fstWriterSetComment(fst, "Acquisition with 2/2 channels at 50 MHz");
    fstWriterSetScope(fst, FST_ST_VCD_MODULE, "top", NULL);
    fstHandle bus = fstWriterCreateVar(fst, FST_VT_VCD_WIRE, FST_VD_INPUT, 2, "d [0:1]", 0);
    fstHandle real = fstWriterCreateVar(fst, FST_VT_VCD_REAL, FST_VD_INPUT, 8, "r", 0);
    fstWriterCreateVar(fst, FST_VT_VCD_WIRE, FST_VD_INPUT, 2, "same", bus);
    fstWriterSetUpscope(fst);
    fstWriterEmitTimeChange(fst, 0);
    fstWriterEmitValueChange(fst, bus, "1z");
    fstWriterEmitValueChange(fst, real, &(double){1.5});
    fstWriterEmitTimeChange(fst, 4);
    fstWriterEmitValueChange(fst, bus, "01");
    fstWriterEmitTimeChange(fst, 9);
    fstWriterClose(fst);
    return blob_of_file(path);
}

static void an_fst_reads_plain_or_wrapped(void **state)
{
    (void)state;
    const char *wanted = "top.d[0:1] top.r top.same[1:0] T=20 @0 d=1x @40 d=01 @90";
    assert_story(story_of_blob(small_fst(false)), wanted);
    assert_story(story_of_blob(small_fst(true)), wanted);
}

static void an_fst_that_is_cut_anywhere_is_refused(void **state)
{
    (void)state;
    struct blob blob = small_fst(false);
    for (size_t size = 9; size < blob.size; size++) {
        assert_story(capture_story("f", blob.bytes, size), "f: the FST is ...");
    }
    free(blob.bytes);
}

static void an_fst_that_asks_for_all_memory_is_refused(void **state)
{
    (void)state;
    enum { FIRST_BLOCK = 330, MEMORY_NEEDED = 25 };
    struct blob blob = small_fst(false);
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
        cmocka_unit_test(an_fst_reads_plain_or_wrapped),
        cmocka_unit_test(an_fst_that_is_cut_anywhere_is_refused),
        cmocka_unit_test(an_fst_that_asks_for_all_memory_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
