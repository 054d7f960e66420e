/* VCD as simulators and analyzers write it. */
#include "sim/sources/capture/limits.h"
#include "tb/support/stories.h"

#include <stdlib.h>

#define HEAD "$var wire 1 ! a $end $enddefinitions $end\n"
#define WIDE "$var wire 4 ! d $end $enddefinitions $end\n"

static void declarations_in_every_dialect(void **state)
{
    (void)state;
    static const struct story stories[] = {
        {"$scope module top $end $scope begin in $end $var wire 1 ! a $end $upscope $end $var reg "
         "1 \" b $end $enddefinitions $end\n",
         "top.in.a top.b"},
        {"$var wire 2 ! d[1:0] $end $var wire 2 \" e [0:1] $end $var wire 1 # f [3] $end "
         "$enddefinitions $end\n",
         "d[1:0] e[0:1] f[3:3]"},
        {"$var reg 2 ! mem[5] [1:0] $end $var reg 2 \" mem[6] $end $enddefinitions $end\n",
         "mem[5][1:0] mem[6][1:0]"},
        {"$var reg 1 ! \\a/b[1].c $end $var wire 1 \" Channel 0 $end $var wire 1 # 7 $end "
         "$enddefinitions $end\n",
         "a/b[1].c Channel 0 ch7"},
        {"A title\n$ATTRBEGIN misc 02 $END\n$VAR\nwire\n1\n!\na\n$END\n$enddefinitions $end\n",
         "a"},
        {"$var wire 1 ! a $end $var wire 1 ! b $end $enddefinitions $end\n#0 1!", "a b @0 a=1"},
        {"$var wire 1 0 a $end $var wire 1 #$x b $end $enddefinitions $end\n#0 10 0#$x\n",
         "a b @0 a=1 b=0"},
    };
    ASSERT_STORIES("f", stories);
}

static void values_in_every_dialect(void **state)
{
    (void)state;
    static const struct story stories[] = {
        {HEAD "#0 1! #5 0! #5 x! #7 Z!\n", "a @0 a=1 @5 a=0 a=x @7 a=x"},
        {HEAD "#0 U! L! H! W! -! 1 ! b0 !\n", "a @0 a=x a=0 a=1 a=x a=x a=1 a=0"},
        {WIDE "#0 b1 ! b10 ! bz ! bx1 ! B0x ! b00011 !\n",
         "d[3:0] @0 d=0001 d=0010 d=xxxx d=xxx1 d=000x d=0011"},
        {WIDE "#0 b11\n!\n", "d[3:0] @0 d=0011"},
        {HEAD "$dumpvars 1! $end #9 $comment 0! $end $dumpoff x! $end\n", "a a=1 @0 @9 a=x"},
        {"$var real 64 ! r $end $var string 0 \" s $end $enddefinitions $end\n#0 r1.5e3 ! sA\\040b "
         "\" s \"\n",
         "r s @0"},
        {"$var port [1:0] <0 p $end $enddefinitions $end\n#0 pDU 66 00 <0 pFH 00 66 <0\n",
         "p[1:0] @0 p=01 p=x1"},
    };
    ASSERT_STORIES("f", stories);
}

static void times_become_picoseconds_from_zero(void **state)
{
    (void)state;
    static const struct story stories[] = {
        {"$timescale 10us $end " HEAD "#3\n", "a @30000"},
        {"$timescale\n 100 PS\n$end " HEAD "#3\n", "a @0.3"},
        {"$timescale 1 fs $end " HEAD "#1499 #1500 #2000 #20000000000000000000000\n",
         "f:2: the time is more than the limit of 100 days..."},
        {"$timescale 1 fs $end " HEAD "#1499 #1500 #2000 #3000000\n", "a @0.001 @0.002 @3"},
        {HEAD "#3.2 #6.0\n", "a @3.2 @6"},
        {HEAD "#-50 #20\n", "a @0 @70"},
        {HEAD "#1700000000000000000 #1700000000000000025\n", "a @0 @25"},
        {HEAD "1! #20000000000 0!\n", "a a=1 @0 @20000000000 a=0"},
    };
    ASSERT_STORIES("f", stories);
}

static void only_a_sample_rate_makes_it_sampled(void **state)
{
    (void)state;
    static const struct story stories[] = {
        {"$comment Acquisition with 1/8 channels at 24 MHz $end " HEAD, "a T=41.667"},
        {"$comment from a.sal, 50 MS/s, edges kept $end " HEAD, "a T=20"},
        {"META samplerate: 8000000\n" HEAD, "a T=125"},
        {"$comment an AVR at 16 MHz, from sample 0 $end " HEAD, "a"},
    };
    ASSERT_STORIES("f", stories);
}

static void a_cut_last_line_is_used_up_to_there(void **state)
{
    (void)state;
    static const struct story stories[] = {
        {HEAD "#100 1!\n#10", "a @100 a=1 cut"},
        {HEAD "#100 1!\n#", "a @100 a=1 cut"},
        {HEAD "#100 1! 0", "a @100 a=1 cut"},
        {WIDE "#100 b1 !\nb10 ", "d[3:0] @100 d=0001 cut"},
        {HEAD "#100 1!\n$comm", "a @100 a=1 cut"},
        {HEAD "#100 1!\n#200", "a @100 a=1 @200"},
        {HEAD "#100 ? 1!", "f:2: '?' is no time, value or keyword"},
    };
    ASSERT_STORIES("f", stories);
}

static void faults_give_the_line_and_the_cause(void **state)
{
    (void)state;
    static const struct story stories[] = {
        {HEAD "#9\n#8\n", "f:3: time runs backwards, from 9 ns to 8 ns"},
        {HEAD "#11111111112222222222333333333344444444445555555555666666666677777777778\n",
         "f:2: '#111111111122222222223333333333444444444' is no time"},
        {HEAD "#1x\n", "f:2: '#1x' is no time"},
        {HEAD "#0\n\n1?\n", "f:4: '?' is no identifier that a $var declares"},
        {WIDE "b12 !\n", "f:2: 'b12' is no binary value"},
        {WIDE "b10000 !\n", "f:2: the value has 5 bits, and its signal has 4"},
        {WIDE "b1\n", "f:2: the value has no identifier"},
        {HEAD "$comment\nno end\n", "f:3: the file ends, and the section from line 2 has no $end"},
        {HEAD "" HEAD, "f:2: a $var comes after $enddefinitions"},
        {"$var wire 1 ! a $end \n", "f:1: the file ends before $enddefinitions"},
        {"$var wire 1 ! a $end \n#0\n",
         "f:2: '#0' comes before $enddefinitions, and is no declaration"},
        {"$var wire 1 ! a\n$var wire 1 ! a $end ", "f:2: the $var before this one has no $end"},
        {"$var wire 1 ! $end", "f:1: a $var needs a type, a width, an identifier and a name"},
        {"$timescale 0 ns $end", "f:1: '0 ns' is no time scale such as 1 ns"},
        {"$var wire 1000001 ! a $end", "f:1: a width of 1000001 bits is past the limit of 1000000"},
        {"$enddefinitions $end\n", "f: the capture has no signals"},
    };
    ASSERT_STORIES("f", stories);
}

static const char *story_of_repeats(const char *line, size_t count)
{
    struct blob blob;
    FILE *out = open_memstream(&blob.bytes, &blob.size);
    for (size_t i = 0; i < count; i++) {
        fputs(line, out);
    }
    fputs("$enddefinitions $end\n", out);
    fclose(out);
    const char *story = capture_story("f", blob.bytes, blob.size);
    free(blob.bytes);
    return story;
}

static void declarations_have_limits(void **state)
{
    (void)state;
    assert_story(story_of_repeats("$var w 1 ! a $end\n", INPUT_MAX_SIGNALS + 1),
                 "f:1000001: there are more signals than the limit of 1000000");
    assert_story(story_of_repeats("$scope module a $end\n", INPUT_MAX_NAME),
                 "f:2049: the scopes' names are longer than the limit of 4096 bytes");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(declarations_in_every_dialect),
        cmocka_unit_test(values_in_every_dialect),
        cmocka_unit_test(times_become_picoseconds_from_zero),
        cmocka_unit_test(only_a_sample_rate_makes_it_sampled),
        cmocka_unit_test(a_cut_last_line_is_used_up_to_there),
        cmocka_unit_test(faults_give_the_line_and_the_cause),
        cmocka_unit_test(declarations_have_limits),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
