/* Which signal goes to which pin, and what the board then sees. */
#include "sim/sources/bind/binding.h"
#include "tb/support/stories.h"

#include <stdlib.h>

#define SPI "a0,scl,si"

struct binding_case {
    const char *parts;
    const char *signals; /* "top.d/8,a0=1": with commas between, scopes, widths and first values */
    const char *options; /* with commas between; a bus's name stands for --bus */
    const char *wanted;
};

static void declare(FILE *out, char *signal, char code, char *values)
{
    char *value = strchr(signal, '=');
    if (value != NULL) {
        *value++ = '\0';
        sprintf(values + strlen(values), "b%s %c\n", value, code);
    }
    size_t length = strlen(signal);
    int width = 1;
    if (length > 2 && signal[length - 2] == '/' && strchr("2345678", signal[length - 1]) != NULL) {
        width = signal[length - 1] - '0';
        signal[length - 2] = '\0';
    }
    int depth = 0;
    for (; strchr(signal, '.') != NULL; depth++) {
        fprintf(out, "$scope module %s $end\n", strsep(&signal, "."));
    }
    fprintf(out, "$var wire %d %c %s $end\n", width, code, signal);
    while (depth-- > 0) {
        fputs("$upscope $end\n", out);
    }
}

/* The identifiers are A, B and so on. A signal that starts with '&' shares the one before. */
static struct blob vcd_of(const char *signals, const char *changes)
{
    struct blob blob;
    FILE *out = open_memstream(&blob.bytes, &blob.size);
    char *list = copy_text(signals);
    char values[256] = "";
    char code = 'A' - 1;
    for (char *signal = strtok(list, ","); signal != NULL; signal = strtok(NULL, ",")) {
        code = (char)(code + (*signal != '&'));
        declare(out, signal + (*signal == '&'), code, values);
    }
    fprintf(out, "$enddefinitions $end\n#0\n%s%s", values, changes);
    fclose(out);
    free(list);
    return blob;
}

static void tell_pins(void *context, sed_time time, unsigned chip, struct input_pins pins,
                      const struct sed_chip *model, unsigned events)
{
    (void)chip;
    (void)model;
    (void)events;
    fprintf(context, " @%d ", (int)(time / SED_NS));
    const sed_pins shown[] = {SED_A0, SED_SCL, SED_SI, SED_CS1_N, SED_RES};
    for (size_t i = 0; i < COUNT_OF(shown); i++) {
        bool high = (pins.level & shown[i]) != 0;
        fputs((pins.unknown & shown[i]) != 0 ? (high ? "H" : "L") : (high ? "1" : "0"), context);
    }
}

static bool tell_play(struct binding *binding, struct board_config *config, FILE *out,
                      struct error *error)
{
    config->engine = ENGINE_MODEL;
    struct board *board = board_open(config, error);
    board_observe(board, &(struct board_observer){.context = out, .pins = tell_pins});
    bool played = binding_play(binding, board, error);
    fprintf(out, " end %d", (int)(board_now(board) / SED_NS));
    board_close(board);
    return played;
}

static void tell_rows(const struct binding *binding, FILE *out)
{
    size_t count = 0;
    const struct binding_row *rows = binding_rows(binding, &count);
    for (size_t i = 0; i < count; i++) {
        if (strcmp(rows[i].how, "resting") != 0) {
            fprintf(out, rows[i].chip < 0 ? " " : " %d.", rows[i].chip);
            fprintf(out, "%s=%s", rows[i].pin, rows[i].signal);
        }
    }
}

static size_t take_options(char *list, const char **options, struct board_config *config)
{
    size_t count = 0;
    for (char *option = strtok(list, ","); option != NULL; option = strtok(NULL, ",")) {
        enum sed_bus bus = 0;
        while (bus < SED_BUS_COUNT && strcmp(option, sed_bus_name(bus)) != 0) {
            bus++;
        }
        if (bus < SED_BUS_COUNT) {
            config->bus = bus;
        } else {
            options[count++] = option;
        }
    }
    return count;
}

/* The bus and the rows, or the pins as they change if there are changes, or the error and help. */
static void check(const struct binding_case *test, const char *changes)
{
    struct error error;
    struct board_config config = board_config_default();
    assert_true(board_config_set_parts(&config, test->parts, &error));
    char *list = copy_text(test->options);
    const char *options[16];
    size_t count = take_options(list, options, &config);
    struct blob vcd = vcd_of(test->signals, changes);
    struct source *source = source_open_memory("f", vcd.bytes, vcd.size, &error);
    struct capture *capture = *test->signals != '\0' ? capture_open(source, &error) : NULL;
    struct binding *binding = binding_make(capture, options, count, &config, &error);

    struct blob story;
    FILE *out = open_memstream(&story.bytes, &story.size);
    if (binding != NULL && *changes == '\0') {
        fputs(sed_bus_name(config.bus), out);
        tell_rows(binding, out);
    } else if (binding == NULL || !tell_play(binding, &config, out, &error)) {
        fprintf(out, "%s\n%s", error.message, error.help);
    }
    fclose(out);
    assert_story(story.bytes, test->wanted);
    binding_free(binding);
    capture_close(capture);
    source_close(source);
    free(story.bytes);
    free(vcd.bytes);
    free(list);
}

#define CHECK_ALL(CASES)                                                                           \
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {                                                 \
        check(&(CASES)[i], "");                                                                    \
    }

static void names_and_aliases_bind_by_themselves(void **state)
{
    (void)state;
    static const struct binding_case cases[] = {
        {"sed1565", "SCK,MOSI,CS,DC,RST,MISO", "",
         "serial scl=SCK si=MOSI a0=DC cs1_n=CS res_n=RST"},
        {"sed1565", "CH1 MOSI,CH2 CLK,CH3 CS#,D/C,nRES", "",
         "serial scl=CH2 CLK si=CH1 MOSI a0=D/C cs1_n=CH3 CS# res_n=nRES"},
        {"sed1565", "sck_OBUF,mosi_OBUF,lcd_dc_OBUF", "",
         "serial scl=sck_OBUF si=mosi_OBUF a0=lcd_dc_OBUF"},
        {"sed1565", "o_sclk,spi_sda,lcd_cs_n_o,u/RS (PB1)", "",
         "serial scl=o_sclk si=spi_sda a0=u/RS (PB1) cs1_n=lcd_cs_n_o"},
        {"sed1565", "DB/8,RS,/WR,RD#,/CS1,CS2", "",
         "8080 d=DB[7:0] a0=RS rd_n=RD# wr_n=/WR cs1_n=/CS1 cs2=CS2"},
        {"sed1565", "lcdData/8,A0,E,R/W", "", "6800 d=lcdData[7:0] a0=A0 e=E rw=R/W"},
        {"sed1500", "addr/7,d/4,wr_n", "",
         "8080 d0=d[0] d1=d[1] d2=d[2] d3=d[3] a=addr[6:0] wr_n=wr_n"},
        {"sed1520", "d/8,a0,e,cs,RES_N=1", "", "6800 d=d[7:0] a0=a0 e=e res=RES_N"},
        {"sed1565", "SCK,SDA,CSB,CD,RSTB", "", "serial scl=SCK si=SDA a0=CD cs1_n=CSB res_n=RSTB"},
        {"sed1565", "D/8,CD,WR0,WR1,CS0", "", "8080 d=D[7:0] a0=CD rd_n=WR1 wr_n=WR0 cs1_n=CS0"},
        {"sed1565", "D/8,CD,WR0,WR1", "6800", "6800 d=D[7:0] a0=CD e=WR1 rw=WR0"},
        {"sed1565", "lcd:u|a0,lcd:u|scl,lcd:u|p", "si=p",
         "serial scl=lcd:u|scl si=lcd:u|p a0=lcd:u|a0"},
        {"sed1565", SPI ",flash_cs,/CS2,cs_count", "", "serial scl=scl si=si a0=a0"},
    };
    CHECK_ALL(cases);
}

static void the_better_name_wins(void **state)
{
    (void)state;
    static const struct binding_case cases[] = {
        {"sed1565", "dc,a0,clk,sck,data,mosi,rst,lcd_rst", "",
         "serial scl=sck si=mosi a0=a0 res_n=lcd_rst"},
        {"sed1565", SPI ",cs,&top.nCS", "", "serial scl=scl si=si a0=a0 cs1_n=cs"},
        {"sed1565", SPI ",tb.dut.cs,tb.cs", "", "serial scl=scl si=si a0=a0 cs1_n=tb.cs"},
        {"sed1565", "a0,wr_n,clk,d1,lcd_d/8", "", "8080 d=lcd_d[7:0] a0=a0 wr_n=wr_n"},
        {"sed1565", SPI ",CS", "a0=CS", "serial scl=scl si=si a0=CS"},
    };
    CHECK_ALL(cases);
}

static void numbered_selects_and_strobes_go_to_a_chip_each(void **state)
{
    (void)state;
    static const struct binding_case cases[] = {
        {"sed1565,sed1565", SPI ",CS1,CS2", "",
         "serial scl=scl si=si a0=a0 0.cs1_n=CS1 1.cs1_n=CS2"},
        {"sed1565,sed1565", SPI ",CH3 /CS1,CH4 /CS0", "",
         "serial scl=scl si=si a0=a0 0.cs1_n=CH4 /CS0 1.cs1_n=CH3 /CS1"},
        {"sed1565,sed1565", SPI ",cs_n/2", "",
         "serial scl=scl si=si a0=a0 0.cs1_n=cs_n[0] 1.cs1_n=cs_n[1]"},
        {"sed1565,sed1565", SPI ",chip0.cs,chip1.cs", "",
         "serial scl=scl si=si a0=a0 0.cs1_n=chip0.cs 1.cs1_n=chip1.cs"},
        {"sed1520,sed1520", "d/8,A0,E1,E2", "", "6800 d=d[7:0] a0=A0 0.e=E1 1.e=E2"},
        {"sed1565,sed1565", SPI ",cs1_n,cs2", "", "serial scl=scl si=si a0=a0 cs1_n=cs1_n cs2=cs2"},
        {"sed1565,sed1565", SPI ",CSA,CSB", "",
         "f: cs1_n is ambiguous: it may be 'CSB' or 'CSA'..."},
        {"sed1565,sed1565", SPI ",CS,CS2", "", "f: cs1_n is ambiguous: it may be 'CS' or 'CS2'..."},
        {"sed1565,sed1565", SPI ",CS,CS2", "0.cs=CS,1.cs=CS2",
         "serial scl=scl si=si a0=a0 0.cs1_n=CS 1.cs1_n=CS2"},
        {"sed1565,sed1565", SPI ",CS_LEFT,CS_RIGHT", "", "f: cs1_n is ambiguous..."},
        {"sed1565,sed1565", SPI ",CS0,CS1,CS2", "", "f: cs1_n is ambiguous..."},
    };
    CHECK_ALL(cases);
}

static void a_bus_is_a_vector_or_its_bits(void **state)
{
    (void)state;
    static const struct binding_case cases[] = {
        {"sed1565", "a0,e,d [0:7]/8", "", "6800 d=d[7:0] a0=a0 e=e"},
        {"sed1565", "a0,e,d [7],d [6],d [5],d [4],d [3:0]/4", "", "6800 d=d[7:0] a0=a0 e=e"},
        {"sed1500", "a0,wr,DB3,DB2,DB1,DB0", "", "8080 d0=DB0 d1=DB1 d2=DB2 d3=DB3 a0=a0 wr_n=wr"},
        {"sed1565", "a0,e,p [8:1]/8", "d=p", "6800 d=p[8:1] a0=a0 e=e"},
        {"sed1565", "a0,e,p/8", "d=~p[0:7]", "6800 d=!p[0:7] a0=a0 e=e"},
        {"sed1500", "a/8,d/8,wr", "", "8080 d=d[7:0] a=a[6:0] wr_n=wr"},
        {"sed1500", "d/8,wr", "a=d", "8080 d=d[7:0] a=d[6:0] wr_n=wr"},
        {"sed1500", "d/8,wr", "",
         "f: no signal is bound to a0, which the 8080 bus needs\nSignals found: d, wr\n"
         "Add these options, with the signal on that pin for each SIGNAL:\n  --pin a=SIGNAL\n..."},
        {"sed1500", "D0,D1,D2,D3,wr", "a=D",
         "8080 d0=D0 d1=D1 d2=D2 d3=D3 a0=D0 a1=D1 a2=D2 a3=D3 wr_n=wr"},
        {"sed1500", "a0,wr,P0,P1,P2,P3", "d=P[3:0]", "8080 d0=P0 d1=P1 d2=P2 d3=P3 a0=a0 wr_n=wr"},
    };
    CHECK_ALL(cases);
}

static void options_name_signals_bits_and_chips(void **state)
{
    (void)state;
    static const struct binding_case cases[] = {
        {"sed1565", "t.u.p/4,t.v.p/4", "a0=u.p[0],SCK=!t.v.p[3],si=V.P[1],cs1_n=0",
         "serial scl=!t.v.p[3] si=t.v.p[1] a0=t.u.p[0] cs1_n=0"},
        {"sed1565", "0,1,2", "a0=ch0,scl=ch1,si=2", "serial scl=ch1 si=ch2 a0=ch0"},
        {"sed1520,sed1520", "d/8,a0,E1,E2", "1.e=E2,e=E1,cs_n=0",
         "6800 d=d[7:0] a0=a0 0.e=E1 1.e=E2"},
        {"sed1565", "", "ps=0,irs=0", "serial ps=0 irs=0"},
        {"sed1565", "", "", "8080"},
    };
    CHECK_ALL(cases);
}

static void the_bus_follows_the_option_the_straps_or_the_names(void **state)
{
    (void)state;
    static const struct binding_case cases[] = {
        {"sed1565", "d/8,a0,rd_n,wr_n", "6800", "6800 d=d[7:0] a0=a0 e=rd_n rw=wr_n"},
        {"sed1565", "d/8,a0,rd_n,wr_n,c86=1,P/S=1", "", "6800 d=d[7:0] a0=a0 e=rd_n rw=wr_n..."},
        {"sed1565", "d/8,a0,rd_n,wr_n,ps=0", "", "serial scl=d[6] si=d[7] a0=a0 ps=ps"},
        {"sed1565", "d/8,a0,rd_n,wr_n", "ps=0", "serial scl=d[6] si=d[7] a0=a0 ps=0"},
        {"sed1565", SPI ",ps=1", "", "serial scl=scl si=si a0=a0 ps=ps"},
        {"sed1565", SPI ",ps=0", "8080", "8080 scl=scl si=si a0=a0 ps=ps"},
        {"sed1520", "d/8,a0,rd_n,wr_n,res=1", "", "6800 ..."},
        {"sed1520", "d/8,a0,rd_n,wr_n,res=0", "", "8080 ..."},
        {"sed1565", "d/8,a0,E/RD,RW", "", "6800 d=d[7:0] a0=a0 e=E/RD rw=RW"},
        {"sed1565", "d/8,a0,E/RD,RW/WR", "", "8080 d=d[7:0] a0=a0 rd_n=E/RD wr_n=RW/WR"},
        {"sed1565", SPI ",d/8,rd_n", "", "serial scl=scl si=si a0=a0"},
        {"sed1565", SPI ",d/8,wr_n", "", "f: the signals fit both the 8080 and the serial bus..."},
        {"sed1520", SPI, "serial", "sed1520 has no serial bus..."},
        {"uc1701", "d/8,a0,wr_n", "", "f: the signals are named as a parallel bus..."},
        {"uc1701", "d7,d6,d5,a0,e", "", "f: the signals are named as a parallel bus..."},
        {"uc1701", "d7,d6,a0,wr_n", "serial", "serial scl=d6 si=d7 a0=a0"},
        {"uc1701", "d/8,a0,wr_n", "serial", "serial scl=d[6] si=d[7] a0=a0"},
        {"uc1701", SPI ",d/8,wr_n", "", "serial scl=scl si=si a0=a0"},
    };
    CHECK_ALL(cases);
}

static void a_lone_reset_goes_to_the_sed1526s_straps(void **state)
{
    (void)state;
    static const struct binding_case cases[] = {
        {"sed1526", SPI ",RST", "", "serial scl=scl si=si a0=a0 sr1=RST"},
        {"sed1526", "d/8,a0,wr_n,p", "res_n=p", "8080 d=d[7:0] a0=a0 wr_n=wr_n sr2=p"},
        {"sed1526", "d/8,a0,e,RST", "", "6800 d=d[7:0] a0=a0 e=e sr1=RST sr2=RST"},
        {"sed1526", SPI ",RST,sr1=1", "", "serial scl=scl si=si a0=a0 sr1=sr1"},
    };
    CHECK_ALL(cases);
}

static void timing_pins_bind_only_as_inputs(void **state)
{
    (void)state;
    static const struct binding_case cases[] = {
        {"sed1565", SPI ",cl,fr,clk", "", "serial scl=scl si=si a0=a0 cl=cl"},
        {"sed1565", SPI ",cl,cls=1", "", "serial scl=scl si=si a0=a0 cls=cls"},
        {"sed1565", SPI ",cl,osc", "cls=1", "serial scl=scl si=si a0=a0 cls=1 osc=osc"},
        {"sed1565", SPI ",cl,fr,/DOF", "ms=0",
         "serial scl=scl si=si a0=a0 ms=0 cl=cl fr=fr dof_n=/DOF"},
        {"sed1565,sed1565", "chip0.a0,chip0.scl,chip0.si,chip0.rtl.cs,chip1.a0,chip1.scl,chip1.si",
         "",
         "serial 0.scl=chip0.scl 0.si=chip0.si 0.a0=chip0.a0 1.scl=chip1.scl 1.si=chip1.si "
         "1.a0=chip1.a0"},
    };
    CHECK_ALL(cases);
}

static void a_failure_lists_the_signals_and_a_line_to_copy(void **state)
{
    (void)state;
    static const struct binding_case cases[] = {
        {"sed1565", "it's,p [2],DC", "",
         "f: no signal is bound to scl, si, which the serial bus needs\n"
         "Signals found: it's, p[2], DC\n"
         "Add these options, with the signal on that pin for each SIGNAL:\n"
         "  --pin scl=SIGNAL --pin si=SIGNAL\n..."},
        {"sed1520,sed1520", "P/8,A0,Q,R", "",
         "f: no signal is bound to d, e of chip 0, which the 6800 bus needs\n"
         "Signals found: P, A0, Q, R\n"
         "Add these options, with the signal on that pin for each SIGNAL:\n"
         "  --pin d=SIGNAL --pin 0.e=SIGNAL --pin 1.e=SIGNAL\n..."},
        {"sed1565", SPI ",u.cs,v.cs", "", "f: cs1_n is ambiguous: it may be 'u.cs' or 'v.cs'..."},
        {"sed1565", "d/8,a0", "", "f: no signal is bound to wr_n, which the 8080..."},
        {"sed1565", SPI, "scl=1", "f: no signal is bound to scl,..."},
        {"sed1565", SPI ",u.p,v.p", "cs2=p", "--pin cs2=p: that may be 'u.p' or 'v.p'..."},
        {"sed1565", SPI, "cs2=p",
         "--pin cs2=p: f has no logic signal or bit 'p'\nSignals found..."},
        {"sed1565", SPI ",p/2", "cs2=p[2]",
         "--pin cs2=p[2]: f has no logic signal or bit 'p[2]'..."},
        {"sed1565", SPI ",p/2", "cs2=p",
         "--pin cs2=p: the pin takes 1 bit, and the signal has 2\nChoose among its bits:\n  --pin "
         "cs2='p[0]'"},
        {"sed1520", SPI, "si=si",
         "--pin si=si: sed1520 has no input 'si'; it has d, d0 to d7, a0, rd_n, e, wr_n, rw, "
         "res,..."},
        {"sed1565", SPI, "1.a0=a0", "--pin 1.a0=a0: there is no chip 1..."},
        {"sed1565", SPI, "a0", "--pin a0: the form is..."},
        {"sed1565", "", "a0=p", "--pin a0=p: with no capture, a pin can only be tied to 0 or 1..."},
    };
    CHECK_ALL(cases);
}

/* The levels are A0, SCL, SI, /CS and /RES. H and L are those taken for an unknown pin. */
static void the_board_sees_each_instant_once(void **state)
{
    (void)state;
    check(&(struct binding_case){"sed1565", SPI ",cs,rst,other", "",
                                 " @0 LHLHH @10 10101 @30 LLLHH end 50"},
          "#10 1A 0B 1C 0D 1E #20 1F 0A 1A #30 xA xB zC xD xE #50\n");
    check(&(struct binding_case){"sed1565", "p [0:2]/3", "a0=p[0],scl=!p[1],si=p[2]",
                                 " @0 11001 @5 01101 end 5"},
          "b100 A #5 b1 A\n");
    check(&(struct binding_case){"sed1565", SPI, "", " @0 LHL01 end 0f:7: ..."},
          "#1\n#3600000000001\n#3600000000002\n");
}

static void live_signals_bind_and_numbered_ones_share_a_row(void **state)
{
    (void)state;
    static const char *const names[] = {"PD0", "PD1", "PD2", "PD3", "PD4", "PD5",
                                        "PD6", "PD7", "PB0", "PB1", "cs"};
    static const char *const options[] = {"d=PD", "a0=PB0", "wr_n=!PB1"};
    struct error error;
    struct board_config config = board_config_default();
    assert_true(board_config_set_parts(&config, "sed1565", &error));
    struct capture *capture = capture_of_signals("mcu", names, COUNT_OF(names), false);
    struct binding *binding = binding_make(capture, options, COUNT_OF(options), &config, &error);
    struct blob story;
    FILE *out = open_memstream(&story.bytes, &story.size);
    tell_rows(binding, out);
    fclose(out);
    assert_string_equal(story.bytes, " d=PD[7:0] a0=PB0 wr_n=!PB1");
    free(story.bytes);
    binding_free(binding);
    capture_close(capture);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(names_and_aliases_bind_by_themselves),
        cmocka_unit_test(the_better_name_wins),
        cmocka_unit_test(numbered_selects_and_strobes_go_to_a_chip_each),
        cmocka_unit_test(a_bus_is_a_vector_or_its_bits),
        cmocka_unit_test(options_name_signals_bits_and_chips),
        cmocka_unit_test(the_bus_follows_the_option_the_straps_or_the_names),
        cmocka_unit_test(a_lone_reset_goes_to_the_sed1526s_straps),
        cmocka_unit_test(timing_pins_bind_only_as_inputs),
        cmocka_unit_test(a_failure_lists_the_signals_and_a_line_to_copy),
        cmocka_unit_test(live_signals_bind_and_numbered_ones_share_a_row),
        cmocka_unit_test(the_board_sees_each_instant_once),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
