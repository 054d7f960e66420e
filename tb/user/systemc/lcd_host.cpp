/* Checks a host controller, Verilated with --sc --pins-bv 2, against a SED1565. */
#include <Vlcd_host.h>
#include <sedlcd_systemc.h>

using namespace sc_core;

SC_MODULE(Board)
{
    sc_clock clk{"clk", 20, SC_NS};
    sc_signal<bool> res_n, wr_n, a0, done;
    sc_signal<sc_dt::sc_bv<8>> d_out;
    sc_signal_rv<8> d;
    Vlcd_host host{"host"};
    sedlcd::sed1565 lcd{"lcd", "--part sed1565 --bus 8080"};

    SC_CTOR(Board)
    {
        host.clk_i(clk);
        host.res_n_o(res_n);
        host.wr_n_o(wr_n);
        host.a0_o(a0);
        host.d_o(d_out);
        host.done_o(done);

        lcd.res_n(res_n);
        lcd.wr_n(wr_n);
        lcd.a0(a0);
        lcd.d(d);

        SC_METHOD(drive_bus);
        sensitive << d_out;
    }

    /* Verilator's ports have no z. A host that reads writes "ZZZZZZZZ" here while it does. */
    void drive_bus()
    {
        d = d_out.read();
    }
};

int sc_main(int, char *[])
{
    Board board("board");
    sc_start(300, SC_US);
    sc_assert(board.done);

    const sedlcd_picture &picture = board.lcd.picture();
    for (unsigned y = 0; y < picture.height; y++) {
        for (unsigned x = 0; x < picture.width; x++) {
            sc_assert(picture.dots[y * picture.width + x] == (x / 8 + y / 8) % 2);
        }
    }
    std::cout << board.lcd.report();
    return board.lcd.finish() ? 0 : 1;
}
