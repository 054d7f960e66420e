extern "C" {
#include "tb/hardware/fpga/fixture.h"
}

#include "Vfixture_top.h"

struct fixture {
    VerilatedContext context;
    Vfixture_top top{&context};
};

struct fixture *fixture_open(void)
{
    return new struct fixture;
}

void fixture_close(struct fixture *fixture)
{
    delete fixture;
}

uint32_t fixture_drive(struct fixture *fixture, uint32_t levels, uint32_t driven)
{
    fixture->top.level_i = levels;
    fixture->top.drive_i = driven;
    fixture->top.eval();
    return fixture->top.level_o;
}

uint32_t fixture_clock(struct fixture *fixture)
{
    fixture->top.clk_i = 1;
    fixture->top.eval();
    fixture->top.clk_i = 0;
    fixture->top.eval();
    return fixture->top.level_o;
}

bool fixture_clash(const struct fixture *fixture)
{
    return fixture->top.clash_o != 0;
}

bool fixture_ready(const struct fixture *fixture)
{
    return fixture->top.ready_o != 0;
}
