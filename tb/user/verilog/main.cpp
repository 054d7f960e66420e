/* main PERIOD [final]: clocks the host, with no evaluation at the times when the chip's answers
 * become valid. Its own status is always 0. */
#include <Vclocked.h>

#include <cstdio>
#include <cstdlib>

int main(int argc, char **argv)
{
    const uint64_t period = argc > 1 ? std::strtoull(argv[1], nullptr, 10) : 30;
    VerilatedContext context;
    Vclocked top{&context};
    while (top.done == 0 && context.time() < 1000000) {
        top.clk = 0;
        top.eval();
        context.timeInc(period - 1);
        top.clk = 1;
        top.eval();
        context.timeInc(1);
    }
    std::printf("done %d, wrong %d\n", top.done, top.wrong);
    if (argc > 2) {
        top.final();
    }
    return 0;
}
