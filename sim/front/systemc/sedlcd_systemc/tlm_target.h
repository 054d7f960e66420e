/* A board of one or more chips behind a TLM-2.0 socket, for virtual platforms.
 *
 * Chip n answers at 2 * n + A0, or on the SED1500 family at 128 * n + A6-A0. Each byte is played on
 * the pins at the datasheet's cycle time, which is added to the delay. The target never waits, and
 * the kernel runs nothing for it between transactions.
 */
#ifndef SEDLCD_SYSTEMC_TLM_TARGET_H
#define SEDLCD_SYSTEMC_TLM_TARGET_H

#include "checked_module.h"

#include <tlm>
#include <tlm_utils/simple_target_socket.h>

namespace sedlcd
{

/* Where debug transport finds a byte of RAM. */
constexpr uint64_t debug_ram_address(unsigned chip, unsigned page, unsigned seg)
{
    return 0x10000 + 0x1000 * chip + 0x100 * page + seg;
}

template <unsigned BUSWIDTH = 32>
class tlm_target : public checked_module
{
public:
    tlm_utils::simple_target_socket<tlm_target, BUSWIDTH> socket{"socket"};

    /* The board resets itself at power-up, and the first access waits for that. */
    template <typename Options = sedlcd_board_options>
    tlm_target(const sc_core::sc_module_name &module_name, const Options &options)
        : checked_module(module_name, options),
          serial(sedlcd_board_bus(board()) == SEDLCD_BUS_SERIAL),
          span(sedlcd_board_peek(board(), 0, 127) >= 0 ? 128 : 2)
    {
        socket.register_b_transport(this, &tlm_target::b_transport);
        socket.register_transport_dbg(this, &tlm_target::transport_dbg);
        sc_core::sc_time delay;
        reset(delay);
    }

    /* Pulses the reset pin, timed as a transaction is. */
    void reset(sc_core::sc_time &delay)
    {
        sedlcd_time time = scale.round_down(sc_core::sc_time_stamp() + delay);
        if (succeeded(sedlcd_board_reset(board(), &time) == SEDLCD_OK)) {
            conclude(time, delay);
        }
    }

private:
    /* The byte that a read would give; negative if nothing is there. */
    int peek(uint64_t address) const
    {
        constexpr uint64_t ram = debug_ram_address(0, 0, 0);
        if (address < ram) {
            return sedlcd_board_peek(board(), chip_at(address), address_within(address));
        }
        if (address >= 2 * ram) {
            return SEDLCD_ERROR_ARGUMENT;
        }
        return sedlcd_board_peek_ram(board(), address >> 12 & 0xF, address >> 8 & 0xF,
                                     address & 0xFF);
    }

    int chip_at(uint64_t address) const
    {
        return static_cast<int>(address / span);
    }

    unsigned address_within(uint64_t address) const
    {
        return static_cast<unsigned>(address % span);
    }

    tlm::tlm_response_status vet(const tlm::tlm_generic_payload &payload) const
    {
        const uint64_t address = payload.get_address();
        if (address >= debug_ram_address(0, 0, 0) || peek(address) < 0) {
            return tlm::TLM_ADDRESS_ERROR_RESPONSE;
        }
        if (payload.is_read() && serial) {
            return tlm::TLM_COMMAND_ERROR_RESPONSE;
        }
        /* The port is a byte wide, so a longer transaction must stream to one address. */
        if (std::min(payload.get_data_length(), payload.get_streaming_width()) != 1) {
            return tlm::TLM_BURST_ERROR_RESPONSE;
        }
        if (payload.get_byte_enable_ptr() != nullptr) {
            return tlm::TLM_BYTE_ENABLE_ERROR_RESPONSE;
        }
        return payload.get_data_ptr() != nullptr ? tlm::TLM_OK_RESPONSE
                                                 : tlm::TLM_GENERIC_ERROR_RESPONSE;
    }

    bool play(tlm::tlm_generic_payload &payload, sedlcd_time &time)
    {
        const int chip = chip_at(payload.get_address());
        const unsigned address = address_within(payload.get_address());
        for (unsigned i = 0; i < payload.get_data_length(); i++) {
            unsigned char &byte = payload.get_data_ptr()[i];
            const int result = payload.is_read()
                                   ? sedlcd_board_read(board(), &time, chip, address)
                                   : sedlcd_board_write(board(), &time, chip, address, byte);
            if (result < 0) {
                return false;
            }
            if (payload.is_read()) {
                byte = static_cast<unsigned char>(result);
            }
        }
        return true;
    }

    void conclude(sedlcd_time time, sc_core::sc_time &delay)
    {
        delay = scale.round_up(time) - sc_core::sc_time_stamp();
        report_faults();
    }

    void b_transport(tlm::tlm_generic_payload &payload, sc_core::sc_time &delay)
    {
        if (payload.get_command() == tlm::TLM_IGNORE_COMMAND) {
            payload.set_response_status(tlm::TLM_OK_RESPONSE);
            return;
        }
        payload.set_response_status(vet(payload));
        if (payload.is_response_error()) {
            return;
        }
        sedlcd_time time = scale.round_down(sc_core::sc_time_stamp() + delay);
        if (play(payload, time)) {
            conclude(time, delay);
        } else {
            payload.set_response_status(tlm::TLM_GENERIC_ERROR_RESPONSE);
            succeeded(false);
        }
    }

    /* It writes nothing: the model and the RTL take bytes only at their pins. */
    unsigned transport_dbg(tlm::tlm_generic_payload &payload)
    {
        unsigned count = 0;
        for (; payload.is_read() && count < payload.get_data_length(); count++) {
            const int byte = peek(payload.get_address() + count);
            if (byte < 0) {
                break;
            }
            payload.get_data_ptr()[count] = static_cast<unsigned char>(byte);
        }
        return count;
    }

    const bool serial;
    const unsigned span; /* of one chip's addresses */
};

} // namespace sedlcd

#endif
