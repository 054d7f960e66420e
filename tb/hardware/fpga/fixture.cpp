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
    auto *fixture = new struct fixture;
    fixture->top.rx_i = 1;
    return fixture;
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

bool fixture_indicator(const struct fixture *fixture)
{
    return fixture->top.indicator_o != 0;
}

void fixture_press_button(struct fixture *fixture, bool pressed)
{
    fixture->top.button_i = pressed ? 1 : 0;
}

void fixture_set_rx(struct fixture *fixture, bool level)
{
    fixture->top.rx_i = level ? 1 : 0;
}

bool fixture_tx(const struct fixture *fixture)
{
    return fixture->top.tx_o != 0;
}
