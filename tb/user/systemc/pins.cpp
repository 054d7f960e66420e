/* pins PART [TWIST...]: draws on a master and a slave of that family, and checks what comes back.
 * Each twist changes the run in one way, and benches.sh says what must come of it. */
#include "tb/user/systemc/pair.h"

#include <algorithm>
#include <iostream>
#include <set>

using namespace sc_core;

namespace
{

using Twists = std::set<std::string>;

const Family *find_family(const std::string &part)
{
    static const Family families[] = {
        {"sed1500", SEDLCD_BUS_8080, 34400, 42, 8, {}, 100, 60},
        {"sed1520", SEDLCD_BUS_6800, 19000, 61, 32, {0xAF}, 50, 30},
        {"sed1526", SEDLCD_BUS_SERIAL, 3050, 80, 17, {0xA9, 0xAB, 0x90, 0xB7, 0xAF}, 0, 0},
        {"sed1565", SEDLCD_BUS_8080, 23000, 132, 65, {0x25, 0x2F, 0xAF}, 40, 20},
        {"sed1575", SEDLCD_BUS_6800, 23000, 168, 65, {0xAB, 0x22, 0x2F, 0xAF}, 40, 20},
    };
    for (const Family &family : families) {
        if (part == family.part) {
            return &family;
        }
    }
    return nullptr;
}

/* `x` counts across both chips. */
unsigned pattern(unsigned page, unsigned x)
{
    return (x * 37 + page * 101 + 0x5A) % 251;
}

bool lit(unsigned x, unsigned y)
{
    return (pattern(y / 8, x) >> y % 8 & 1) != 0;
}

class Bench : public sc_module
{
public:
    SC_HAS_PROCESS(Bench);

    Bench(const sc_module_name &module_name, const Family &of, Twists chosen)
        : sc_module(module_name), family(of), twists(std::move(chosen)),
          pair(of, options(), !has("unwired")), mpu(pair.mpu)
    {
        SC_THREAD(run);
        if (has("external")) {
            pair.switch_oscillators_off();
            SC_THREAD(give_clock);
        }
    }

private:
    bool has(const char *twist) const
    {
        return twists.count(twist) != 0;
    }

    sedlcd_board_options options() const
    {
        sedlcd_board_options chosen = sedlcd_board_defaults(family.part, family.bus);
        chosen.parts = has("foreign") ? "sed1575" : has("two") ? "sed1565,sed1565" : chosen.parts;
        chosen.bus = has("serial") ? SEDLCD_BUS_SERIAL : chosen.bus;
        chosen.engine = has("model") ? SEDLCD_ENGINE_MODEL : SEDLCD_ENGINE_BOTH;
        chosen.waive = has("waived") ? "tCCLW,tDS8,bus-contention" : "";
        chosen.strict = has("strict");
        return chosen;
    }

    void give_clock()
    {
        for (bool high = true;; high = !high) {
            pair.cl = sc_dt::sc_logic(high);
            wait(ns(has("slow-clock") ? 125000 : 100000));
        }
    }

    void run()
    {
        mpu.rest();
        if (has("noise")) {
            write_too_fast();
        }
        if (!has("no-reset")) {
            mpu.reset();
        }
        if (has("reset-again")) {
            draw(0);
            wait(ns(17100000));
            mpu.reset();
        }
        mpu.address_leaves_first = has("deltas");
        draw(0);
        draw(1);
        if (has("fast")) {
            write_too_fast();
        }
        if (family.bus != SEDLCD_BUS_SERIAL) {
            check_read_back(0);
            check_read_back(1);
            check_pad_delays();
        }
        if (has("both-read") || has("host-drives")) {
            contend();
        }
        check_glass();
        check_results();
        sc_stop();
    }

    void write_too_fast()
    {
        const sc_time width = mpu.width;
        mpu.width = ns(20);
        mpu.write(0, 0, pair.is("sed1500") ? pattern(0, 0) : 0xA0);
        mpu.width = width;
    }

    /* Returns the address of the data there. */
    unsigned go_to(int chip, unsigned page, unsigned column)
    {
        if (pair.is("sed1500")) {
            return page * 0x40 + column;
        }
        if (pair.is("sed1520") || pair.is("sed1526")) {
            mpu.commands(chip, {0xB8 + (page == 2 && pair.is("sed1526") ? 4 : page), column});
        } else {
            mpu.commands(chip, {0xB0 + page, 0x10 + column / 16, column % 16});
        }
        return SEDLCD_DATA;
    }

    void draw(int chip)
    {
        for (int i = 0; pair.is("sed1500") && i < 4; i++) {
            mpu.write(chip, 0x7F, 0xFE);
        }
        for (unsigned page = 0; page * 8 < family.rows; page++) {
            const unsigned address = go_to(chip, page, 0);
            for (unsigned x = 0; x < family.segments; x++) {
                mpu.write(chip, address + (pair.is("sed1500") ? x : 0),
                          pattern(page, x + left_edge(chip)));
            }
        }
        mpu.commands(chip, family.start);
    }

    unsigned left_edge(int chip) const
    {
        return chip == 0 ? 0 : family.segments;
    }

    void check_read_back(int chip)
    {
        const unsigned address = go_to(chip, 0, 7);
        if (!pair.is("sed1500")) {
            EXPECT(mpu.read(chip, SEDLCD_STATUS), 0x40U);
            mpu.read(chip, address);
        }
        EXPECT(mpu.read(chip, address), pattern(0, 7 + left_edge(chip)));
    }

    void expect_d_to_turn(double after_ns, bool to_driven)
    {
        const sc_time margin = std::max(ns(1), sc_get_time_resolution());
        wait(ns(after_ns) - margin);
        EXPECT(mpu.d.read().is_01(), !to_driven);
        wait(2 * margin);
        EXPECT(mpu.d.read().is_01(), to_driven);
    }

    void check_pad_delays()
    {
        mpu.select(0, 0, true);
        mpu.strobe(0, true, true);
        expect_d_to_turn(family.access_ns, true);
        wait(mpu.width);
        mpu.strobe(0, true, false);
        expect_d_to_turn(family.release_ns, false);
        EXPECT(mpu.d.read(), "ZZZZZZZZ");
        mpu.deselect(0);
    }

    /* The master's bus holder has the pattern's next byte, and the other driver has another. */
    void contend()
    {
        mpu.select(0, SEDLCD_DATA, true);
        mpu.strobe(0, true, true);
        if (has("both-read")) {
            mpu.strobe(1, true, true);
        } else {
            mpu.d = pattern(0, 8) ^ 0x81;
        }
        wait(mpu.width);
        mpu.strobe(0, true, false);
        mpu.strobe(1, true, false);
        mpu.deselect(0);
    }

    void check_glass()
    {
        const sc_time settling(pair.is("sed1526") ? 260 : 80, SC_MS);
        const sc_dt::uint64 deltas = sc_delta_count();
        wait(settling);
        const double system_clocks = settling / ns(20);
        EXPECT(static_cast<double>(sc_delta_count() - deltas) < system_clocks / 20, true);

        const std::vector<std::string> glass = pair.watch(sc_time(40, SC_MS));
        for (unsigned y = 0; y < family.rows; y++) {
            std::string row;
            for (unsigned x = 0; x < 2 * family.segments; x++) {
                row += lit(x, y) ? '#' : '.';
            }
            EXPECT(glass[y], row);
        }
    }

    void expect_picture(const sedlcd_picture &picture, int chip, unsigned rows)
    {
        EXPECT(picture.width, family.segments);
        EXPECT(picture.height, rows);
        for (unsigned i = 0; i < picture.width * rows; i++) {
            EXPECT(picture.dots[i] != 0,
                   lit(i % picture.width + left_edge(chip), i / picture.width));
        }
    }

    void check_results()
    {
        expect_picture(pair[0].preview(), 0, family.rows);
        expect_picture(pair[1].preview(), 1, family.rows);
        if (has("no-finish")) {
            return;
        }
        expect_picture(pair[0].picture(), 0, pair.is("sed1520") ? 16 : family.rows);
        std::cout << pair[0].report(SEDLCD_FORMAT_JSON);
        EXPECT(pair[0].finish(), true);
        EXPECT(pair[1].finish(), true);
    }

    const Family &family;
    const Twists twists;
    Pair pair;
    Mpu &mpu;
};

} // namespace

int sc_main(int argc, char *argv[])
{
    const Family *family = argc > 1 ? find_family(argv[1]) : nullptr;
    if (family == nullptr) {
        std::cerr << "usage: pins PART [TWIST...]\n";
        return 2;
    }
    const Twists twists(argv + 2, argv + argc);
    const std::pair<const char *, double> resolutions[] = {{"1fs", 1}, {"10ns", 1e7}, {"1us", 1e9}};
    for (const auto &[twist, femtoseconds] : resolutions) {
        if (twists.count(twist) != 0) {
            sc_set_time_resolution(femtoseconds, SC_FS);
        }
    }
    if (twists.count("go-on") != 0) {
        sc_report_handler::set_actions("/sedlcd/bus-contention", SC_DISPLAY);
    }
    Bench bench("bench", *family, twists);
    sc_start();
    std::cout << "The bench ran to its end.\n";
    return 0;
}
