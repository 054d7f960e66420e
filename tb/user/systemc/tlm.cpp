/* tlm [dark]: checks the TLM target's data, times and responses. `dark` must fail. */
#include "tb/user/systemc/expect.h"

#include <sedlcd_systemc.h>
#include <tlm_utils/simple_initiator_socket.h>

#include <iostream>
#include <vector>

using namespace sc_core;
using tlm::tlm_generic_payload;

namespace
{

using Bytes = std::vector<unsigned char>;

sedlcd_board_options options_for(const char *parts, sedlcd_bus bus, double vdd = 5.0)
{
    sedlcd_board_options options = sedlcd_board_defaults(parts, bus);
    options.vdd = vdd;
    return options;
}

/* An initiator with its own target. It runs ahead of the kernel by `delay`. */
struct Link : sc_module {
    tlm_utils::simple_initiator_socket<Link> socket{"socket"};
    sedlcd::tlm_target<> lcd;
    sc_time delay = ns(100000);
    Bytes data;
    tlm_generic_payload payload;

    Link(const sc_module_name &module_name, const sedlcd_board_options &options)
        : sc_module(module_name), lcd("lcd", options)
    {
        socket.bind(lcd.socket);
    }

    void prepare(tlm::tlm_command command, uint64_t address, Bytes bytes)
    {
        data = std::move(bytes);
        payload.set_command(command);
        payload.set_address(address);
        payload.set_data_ptr(data.data());
        payload.set_data_length(static_cast<unsigned>(data.size()));
        payload.set_streaming_width(1);
        payload.set_byte_enable_ptr(nullptr);
        payload.set_response_status(tlm::TLM_INCOMPLETE_RESPONSE);
    }

    /* Returns the time that the target added. */
    sc_time send(tlm::tlm_response_status wanted = tlm::TLM_OK_RESPONSE)
    {
        const sc_time before = delay;
        const sc_dt::uint64 now = sc_time_stamp().value();
        socket->b_transport(payload, delay);
        EXPECT(payload.get_response_status(), wanted);
        EXPECT(sc_time_stamp().value(), now);
        return delay - before;
    }

    sc_time write(uint64_t address, Bytes bytes)
    {
        prepare(tlm::TLM_WRITE_COMMAND, address, std::move(bytes));
        return send();
    }

    int read(uint64_t address)
    {
        prepare(tlm::TLM_READ_COMMAND, address, {0});
        send();
        return data[0];
    }

    unsigned debug(tlm::tlm_command command, uint64_t address, size_t length)
    {
        prepare(command, address, Bytes(length, 0xEE));
        return socket->transport_dbg(payload);
    }

    int peek(uint64_t address)
    {
        EXPECT(debug(tlm::TLM_READ_COMMAND, address, 1), 1U);
        return data[0];
    }
};

int column_of(const sedlcd_picture &picture, unsigned page, unsigned x)
{
    int byte = 0;
    for (unsigned bit = 0; bit < 8; bit++) {
        byte |= picture.dots[(page * 8 + bit) * picture.width + x] << bit;
    }
    return byte;
}

struct Bench : sc_module {
    SC_HAS_PROCESS(Bench);

    Link sed1500{"sed1500", options_for("sed1500", SEDLCD_BUS_8080)};
    Link sed1520s{"sed1520s", options_for("sed1520,sed1520", SEDLCD_BUS_6800)};
    Link sed1526{"sed1526", options_for("sed1526", SEDLCD_BUS_SERIAL)};
    Link sed1565{"sed1565", options_for("sed1565", SEDLCD_BUS_8080)};
    Link sed1575{"sed1575", options_for("sed1575", SEDLCD_BUS_6800, 3.3)};
    bool dark;

    Bench(const sc_module_name &module_name, bool leave_dark)
        : sc_module(module_name), dark(leave_dark)
    {
        SC_THREAD(run);
    }

    /* The times are the datasheets' tWC, tCYC6, 8 tSCYC, tCYC8 and tCYC6. */
    void check_cycle_times()
    {
        for (unsigned i = 0; i < 20; i++) {
            const unsigned char byte = i % 2 != 0 ? 0x55 : 0xA0;
            EXPECT(sed1500.write(i, {byte}), ns(1000));
            EXPECT(sed1526.write(i % 2, {byte}), ns(4000));
            EXPECT(sed1565.write(i % 2, {byte}), ns(166));
            EXPECT(sed1575.write(i % 2, {byte}), ns(800));
            EXPECT(sed1520s.write(i % 2 != 0 ? 2 : 0, {0xB8}), ns(1000));
        }
        EXPECT(sed1565.write(1, {1, 2, 3}), 3 * ns(166));
        sed1565.prepare(tlm::TLM_READ_COMMAND, 0, {0, 0});
        EXPECT(sed1565.send(), 2 * ns(166));
        EXPECT(sed1500.read(1), 0x55);
    }

    void check_decoupling()
    {
        /* Another initiator, which is behind in its quantum, queues for the bus. */
        const sc_time busy_until = sed1565.delay;
        sed1565.delay = SC_ZERO_TIME;
        EXPECT(sed1565.write(0, {0xE3}), busy_until + ns(166));

        wait(sed1565.delay + ns(5000));
        sed1565.delay = SC_ZERO_TIME;
        EXPECT(sed1565.write(0, {0xE3}), ns(166));
    }

    void check_debug()
    {
        sed1565.write(0, {0xB3, 0x18, 0x02});
        sed1565.write(1, {0x12, 0x34});
        sed1565.write(0, {0x18, 0x02});
        sed1565.read(1);
        EXPECT(sed1565.peek(0), 0x60);
        EXPECT(sed1565.peek(1), 0x12);
        EXPECT(sed1565.debug(tlm::TLM_READ_COMMAND, sedlcd::debug_ram_address(0, 3, 130), 4), 2U);
        EXPECT(sed1565.data == Bytes({0x12, 0x34, 0xEE, 0xEE}), true);
        for (const uint64_t nothing : {uint64_t{2}, sedlcd::debug_ram_address(0, 9, 0),
                                       sedlcd::debug_ram_address(1, 0, 0), uint64_t{1} << 40}) {
            EXPECT(sed1565.debug(tlm::TLM_READ_COMMAND, nothing, 1), 0U);
        }
        EXPECT(sed1565.debug(tlm::TLM_WRITE_COMMAND, 1, 1), 0U);

        /* None of that moved the column or the time. */
        sed1565.prepare(tlm::TLM_READ_COMMAND, 1, {0, 0});
        EXPECT(sed1565.send(), 2 * ns(166));
        EXPECT(sed1565.data == Bytes({0x12, 0x34}), true);
    }

    void check_refusals()
    {
        const auto refused = [](Link &link, tlm::tlm_response_status response) {
            EXPECT(link.send(response), SC_ZERO_TIME);
        };
        for (const uint64_t address :
             {uint64_t{2}, sedlcd::debug_ram_address(0, 0, 0), uint64_t{1} << 33}) {
            sed1565.prepare(tlm::TLM_WRITE_COMMAND, address, {0xAF});
            refused(sed1565, tlm::TLM_ADDRESS_ERROR_RESPONSE);
        }
        for (const unsigned width : {0U, 2U}) {
            sed1565.prepare(tlm::TLM_WRITE_COMMAND, 0, {0xAF, 0xAF});
            sed1565.payload.set_streaming_width(width);
            refused(sed1565, tlm::TLM_BURST_ERROR_RESPONSE);
        }
        unsigned char enable = TLM_BYTE_ENABLED;
        sed1565.prepare(tlm::TLM_WRITE_COMMAND, 0, {0xAF});
        sed1565.payload.set_byte_enable_ptr(&enable);
        refused(sed1565, tlm::TLM_BYTE_ENABLE_ERROR_RESPONSE);
        sed1565.prepare(tlm::TLM_IGNORE_COMMAND, 0, {0xAF});
        refused(sed1565, tlm::TLM_OK_RESPONSE);
        sed1526.prepare(tlm::TLM_READ_COMMAND, 0, {0});
        refused(sed1526, tlm::TLM_COMMAND_ERROR_RESPONSE);
        EXPECT(sed1565.read(0), 0x60);
    }

    void check_reset()
    {
        sed1565.write(0, {0xAF});
        EXPECT(sed1565.read(0), 0x40);
        const sc_time before = sed1565.delay;
        sed1565.lcd.reset(sed1565.delay);
        EXPECT(sed1565.delay - before >= ns(500 + 500), true);
        EXPECT(sed1565.read(0), 0x60);
    }

    void check_two_chips()
    {
        for (unsigned chip = 0; chip < 2; chip++) {
            sed1520s.write(uint64_t{2} * chip,
                           {0xBB, 5, static_cast<unsigned char>(dark ? 0xAE : 0xAF)});
            sed1520s.write(uint64_t{2} * chip + 1, {static_cast<unsigned char>(0xC3 + chip)});
        }
        EXPECT(sed1520s.peek(sedlcd::debug_ram_address(1, 3, 5)), 0xC4);
        for (const sedlcd_picture &picture : {sed1520s.lcd.preview(), sed1520s.lcd.picture()}) {
            EXPECT(picture.width, 122U);
            EXPECT(picture.height, 32U);
            EXPECT(column_of(picture, 3, 5), 0xC3);
            EXPECT(column_of(picture, 3, 61 + 5), 0xC4);
            EXPECT(std::count(picture.dots, picture.dots + size_t{122} * 32, 1), 7);
        }
    }

    void run()
    {
        check_cycle_times();
        check_decoupling();
        check_debug();
        check_refusals();
        check_reset();
        check_two_chips();
        for (Link *link : {&sed1500, &sed1520s, &sed1526, &sed1565, &sed1575}) {
            EXPECT(link->lcd.finish(), true);
        }
        std::cout << "The bench ran to its end.\n";
    }
};

} // namespace

int sc_main(int argc, char * /*argv*/[])
{
    Bench bench("bench", argc > 1);
    sc_start();
    return 0;
}
