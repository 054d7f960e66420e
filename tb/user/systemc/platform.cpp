/* A processor model that lights a SED1565 through its TLM socket. */
#include <sedlcd_systemc.h>
#include <tlm_utils/simple_initiator_socket.h>

#include <iostream>
#include <vector>

SC_MODULE(Processor)
{
    tlm_utils::simple_initiator_socket<Processor> socket{"socket"};

    SC_CTOR(Processor)
    {
        SC_THREAD(run);
    }

    sc_core::sc_time stream(uint64_t address, std::vector<unsigned char> bytes)
    {
        tlm::tlm_generic_payload payload;
        payload.set_write();
        payload.set_address(address);
        payload.set_data_ptr(bytes.data());
        payload.set_data_length(static_cast<unsigned>(bytes.size()));
        payload.set_streaming_width(1);
        sc_core::sc_time delay;
        socket->b_transport(payload, delay);
        sc_assert(payload.is_response_ok());
        wait(delay);
        return delay;
    }

    void run()
    {
        stream(SEDLCD_COMMAND, {0x25, 0x2F, 0xAF});
        sc_core::sc_time taken;
        for (unsigned char page = 0xB0; page <= 0xB8; page++) {
            taken += stream(SEDLCD_COMMAND, {page, 0x10, 0x00});
            taken += stream(SEDLCD_DATA, std::vector<unsigned char>(132, 0x55));
        }
        std::cout << "A screen takes " << taken << ".\n";
    }
};

int sc_main(int, char *[])
{
    Processor processor("processor");
    sedlcd::tlm_target<> lcd("lcd", sedlcd_board_defaults("sed1565", SEDLCD_BUS_8080));
    processor.socket.bind(lcd.socket);
    sc_core::sc_start();

    const sedlcd_picture &picture = lcd.picture();
    const uint8_t *end = picture.dots + size_t{picture.width} * picture.height;
    std::cout << std::count(picture.dots, end, 1) << " dots are lit.\n";
    return lcd.finish() ? 0 : 1;
}
