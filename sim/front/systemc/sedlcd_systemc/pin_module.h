/* One chip on SystemC signals. chips.h gives each family its pins.
 *
 * Signals change over several delta cycles, and the chip must take all changes of an instant as
 * one. So the module only collects them, and asks what the chip made of them one tick later. It
 * wakes for nothing but a change of a pin and a time at which an output may change.
 */
#ifndef SEDLCD_SYSTEMC_PIN_MODULE_H
#define SEDLCD_SYSTEMC_PIN_MODULE_H

#include "checked_module.h"
#include "pads.h"

#include <functional>
#include <vector>

namespace sedlcd
{

/* Ports that may be left unbound. An input is then where a board would tie it. */
using input_pin =
    sc_core::sc_port<sc_core::sc_signal_in_if<bool>, 1, sc_core::SC_ZERO_OR_MORE_BOUND>;
using timing_pin = sc_core::sc_port<sc_core::sc_signal_inout_if<sc_dt::sc_logic>, 1,
                                    sc_core::SC_ZERO_OR_MORE_BOUND>;

class pin_module : public checked_module
{
public:
    sc_core::sc_inout_rv<8> d{"d"}; /* may be left unbound on the serial bus */
    input_pin rd_n{"rd_n"};
    input_pin wr_n{"wr_n"};
    timing_pin cl{"cl"};

    /* The COM and SEG pins now, as level codes. */
    const sedlcd_levels &levels()
    {
        return *sedlcd_board_levels(board(), 0);
    }

protected:
    SC_HAS_PROCESS(pin_module);

    template <typename Options = sedlcd_board_options>
    pin_module(const sc_core::sc_module_name &module_name, const Options &options,
               const std::string &family)
        : checked_module(module_name, options),
          serial(sedlcd_board_bus(board()) == SEDLCD_BUS_SERIAL)
    {
        if (family != sedlcd_board_family(board()) || sedlcd_board_connect(board(), 0) < 0) {
            refuse("the module takes one part of the " + family + " family, not " + words(options));
        }
        if (scale.tick() > 10 * SEDLCD_NS) {
            refuse("the pad delays need a time resolution of 10 ns or finer");
        }
        SC_METHOD(react);
        sensitive << d << wake;
        add(rd_n, SEDLCD_PIN_RD_N);
        add(wr_n, SEDLCD_PIN_WR_N);
        add(cl, SEDLCD_PIN_CL);
    }

    /* Gives a port its pins; the lowest is bit 0 of the port's value. */
    template <typename Interface>
    void add(sc_core::sc_port_b<Interface> &port, uint64_t pins)
    {
        sensitive << port;
        inputs.push_back({&port, pins, [&port] { return value_of(port->read()); }});
    }

    void add(timing_pin &port, uint64_t pin)
    {
        add<sc_core::sc_signal_inout_if<sc_dt::sc_logic>>(port, pin);
        timing_outputs.push_back({&port, pin});
    }

    void before_end_of_elaboration() override
    {
        if (serial && d.bind_count() == 0) {
            spare_d.reset(new sc_core::sc_signal_rv<8>("spare_d"));
            d(*spare_d);
        }
    }

    void end_of_elaboration() override
    {
        const auto unbound = [](const input &in) { return in.port->get_interface() == nullptr; };
        inputs.erase(std::remove_if(inputs.begin(), inputs.end(), unbound), inputs.end());
        const uint64_t host_pins = SEDLCD_PIN_C86 - 1;
        for (const input &in : inputs) {
            sedlcd_board_connect(board(), in.pins & ~host_pins);
        }
    }

    void before_finish() override
    {
        const sedlcd_time now = scale.round_down(sc_core::sc_time_stamp());
        due = std::min(due, now);
        run_until(now + 1);
    }

private:
    static constexpr int unknown = -1;

    struct input {
        sc_core::sc_port_base *port;
        uint64_t pins;
        std::function<int()> read;
    };

    struct output {
        timing_pin *port;
        uint64_t pin;
    };

    static std::string words(const sedlcd_board_options &options)
    {
        return options.parts;
    }

    static std::string words(const std::string &options)
    {
        return options;
    }

    static int value_of(uint64_t value)
    {
        return static_cast<int>(value);
    }

    static int value_of(const sc_dt::sc_logic &value)
    {
        return value.is_01() ? value.to_bool() : unknown;
    }

    void react()
    {
        const sedlcd_time now = scale.round_down(sc_core::sc_time_stamp());
        if (!is_finished() && run_until(now)) {
            put_outputs(now);
            take_inputs(now);
            schedule_wake();
        } else {
            write_ports({0, 0});
        }
        report_faults();
    }

    /* Follows the chip through all instants before `now`. */
    bool run_until(sedlcd_time now)
    {
        while (due < now) {
            const sedlcd_time time = due;
            due = SEDLCD_NEVER;
            if (contended != 0 && !contention_noted) {
                sedlcd_board_note_contention(board(), time, contended);
            }
            contention_noted = contended != 0;
            const sedlcd_outputs *outputs = sedlcd_board_outputs(board(), time, 0);
            if (!succeeded(outputs != nullptr)) {
                return false;
            }
            const bool drives_d = (outputs->driven & SEDLCD_PIN_D) != 0;
            data_pads.follow(*outputs,
                             time + (drives_d ? outputs->access_delay : outputs->release_delay));
            frame_pads.follow(*outputs, time + outputs->frame_delay);
            prompt_pads.follow(*outputs, time);
            due = outputs->next_change;
        }
        return true;
    }

    void put_outputs(sedlcd_time now)
    {
        detail::drive all = {0, 0};
        for (detail::pads *group : {&data_pads, &frame_pads, &prompt_pads}) {
            const detail::drive part = group->at(now);
            all = {all.driven | part.driven, all.levels | part.levels};
        }
        write_ports(all);
    }

    void write_ports(const detail::drive &next)
    {
        const auto logic_of = [&next](uint64_t pin) {
            return (next.driven & pin) != 0 ? sc_dt::sc_logic((next.levels & pin) != 0)
                                            : sc_dt::SC_LOGIC_Z;
        };
        const uint64_t changed = (next.driven ^ own.driven) | (next.levels ^ own.levels);
        own = next;
        if ((changed & SEDLCD_PIN_D) != 0) {
            sc_dt::sc_lv<8> lines;
            for (int line = 0; line < 8; line++) {
                lines[line] = logic_of(1U << line);
            }
            d.write(lines);
        }
        for (const output &out : timing_outputs) {
            if ((changed & out.pin) != 0 && out.port->size() != 0) {
                (*out.port)->write(logic_of(out.pin));
            }
        }
    }

    /* What the chip itself drives is not the host's, and shows only whether another fights it. */
    void take_inputs(sedlcd_time now)
    {
        detail::drive host = {0, 0};
        uint8_t fought_over = 0;
        for (int line = 0; line < 8; line++) {
            const sc_dt::sc_logic_value_t value = d.read().get_bit(line);
            const uint8_t pin = static_cast<uint8_t>(1U << line);
            if ((own.driven & pin) != 0) {
                fought_over |= value == sc_dt::Log_X ? pin : uint8_t{0};
            } else if (value == sc_dt::Log_0 || value == sc_dt::Log_1) {
                host.driven |= pin;
                host.levels |= value == sc_dt::Log_1 ? pin : 0U;
            }
        }
        for (const input &in : inputs) {
            const int value = (own.driven & in.pins & ~data_pins) != 0 ? unknown : in.read();
            if (value != unknown && (serial || (in.pins & data_pins) == 0)) {
                const uint64_t lowest = in.pins & (0 - in.pins);
                host.driven |= in.pins;
                host.levels = (host.levels & ~in.pins) | static_cast<uint64_t>(value) * lowest;
            }
        }
        if (host != last_host || fought_over != contended) {
            last_host = host;
            contended = fought_over;
            due = now;
            sedlcd_board_set_pins(board(), now, 0, host.driven, host.levels);
            sedlcd_board_release_lines(board(), now, static_cast<uint8_t>(~host.driven));
        }
    }

    void schedule_wake()
    {
        const sedlcd_time next =
            std::min({due == SEDLCD_NEVER ? due : due + 1, data_pads.next_arrival(),
                      frame_pads.next_arrival(), prompt_pads.next_arrival()});
        wake.cancel();
        if (next != SEDLCD_NEVER) {
            wake.notify(scale.round_up(next) - sc_core::sc_time_stamp());
        }
    }

    static constexpr uint64_t data_pins = SEDLCD_PIN_D;
    static constexpr uint64_t frame_pins = SEDLCD_PIN_FR | SEDLCD_PIN_SYNC;

    const bool serial;
    std::unique_ptr<sc_core::sc_signal_rv<8>> spare_d;
    std::vector<input> inputs;
    std::vector<output> timing_outputs;
    sc_core::sc_event wake;

    sedlcd_time due = 0; /* the next instant at which the outputs may change */
    detail::pads data_pads{data_pins};
    detail::pads frame_pads{frame_pins};
    detail::pads prompt_pads{~(data_pins | frame_pins)};
    detail::drive own = {data_pins, 0}; /* as last written; so the first write releases D */
    detail::drive last_host = {0, 0};
    uint8_t contended = 0;
    bool contention_noted = false;
};

} // namespace sedlcd

#endif
