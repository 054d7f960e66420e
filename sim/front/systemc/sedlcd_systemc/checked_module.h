/* What every module has: a sedlcd_board, its faults as reports, its verdict and its picture. */
#ifndef SEDLCD_SYSTEMC_CHECKED_MODULE_H
#define SEDLCD_SYSTEMC_CHECKED_MODULE_H

#include <sedlcd_sim.h>
#include <systemc>

#include <algorithm>
#include <cmath>
#include <deque>
#include <memory>
#include <string>

namespace sedlcd
{

/* Between the board's picoseconds and the kernel's ticks. Making one fixes the time resolution. */
class timescale
{
public:
    sedlcd_time round_down(const sc_core::sc_time &time) const
    {
        const sc_dt::uint64 largest = SEDLCD_NEVER / ps_per_tick;
        return static_cast<sedlcd_time>(std::min(time.value() / ticks_per_ps, largest) *
                                        ps_per_tick);
    }

    sc_core::sc_time round_up(sedlcd_time time) const
    {
        const sc_dt::uint64 ps = static_cast<sc_dt::uint64>(time);
        return sc_core::sc_time::from_value((ps + ps_per_tick - 1) / ps_per_tick * ticks_per_ps);
    }

    sedlcd_time tick() const
    {
        return static_cast<sedlcd_time>(ps_per_tick);
    }

private:
    static sc_dt::uint64 at_least_one(double ratio)
    {
        return static_cast<sc_dt::uint64>(std::max(std::llround(ratio), 1LL));
    }

    double tick_ps = sc_core::sc_get_time_resolution().to_seconds() * 1e12;
    sc_dt::uint64 ps_per_tick = at_least_one(tick_ps);
    sc_dt::uint64 ticks_per_ps = at_least_one(1 / tick_ps);
};

/* Each module's options are a sedlcd_board_options, or a string for sedlcd_board_open_with(). */
class checked_module : public sc_core::sc_module
{
public:
    /* Ends the chip's run, gives the closing advice, and returns whether all checks passed. It
     * takes no simulated time. sc_stop() does it for every module. */
    bool finish()
    {
        if (!finished) {
            finished = true;
            before_finish();
            const int verdict = sedlcd_board_finish(board());
            passed = succeeded(verdict >= 0) && verdict == SEDLCD_OK;
            report_faults();
            if (!passed && !error_reported) {
                report_error("verdict",
                             "A fault at power-up, then only a warning, was never forgiven.");
            }
        }
        return passed;
    }

    /* What the COM and SEG pins put on the glass. It finishes first. */
    const sedlcd_picture &picture()
    {
        finish();
        return *sedlcd_board_picture(board());
    }

    /* The picture that the RAM and the settings give now. The simulation can go on. */
    const sedlcd_picture &preview()
    {
        return *sedlcd_board_preview(board());
    }

    /* The report as the sedlcd tool writes it. It finishes first. */
    std::string report(sedlcd_format format = SEDLCD_FORMAT_TEXT)
    {
        finish();
        const char *text = sedlcd_board_report(board(), format);
        return succeeded(text != nullptr) ? text : "";
    }

    /* For the C functions that only look, such as sedlcd_board_timing(). */
    sedlcd_board *board() const
    {
        return handle.get();
    }

protected:
    template <typename Options = sedlcd_board_options>
    checked_module(const sc_core::sc_module_name &module_name, const Options &options)
        : sc_core::sc_module(module_name)
    {
        sedlcd_board *opened = nullptr;
        if (open_board(options, &opened) != SEDLCD_OK) {
            refuse(sedlcd_last_error());
        }
        handle.reset(opened);
        sedlcd_board_listen(opened, keep_fault, this);
    }

    /* There is no module to go on with, even if the user has made errors harmless. */
    [[noreturn]] void refuse(const std::string &reason)
    {
        report_error("usage", reason);
        sc_core::sc_abort();
    }

    bool succeeded(bool call_succeeded)
    {
        if (!call_succeeded) {
            report_error("usage", sedlcd_last_error());
        }
        return call_succeeded;
    }

    /* A report may throw, so none is made from inside the C library. */
    void report_faults()
    {
        while (!faults.empty()) {
            const fault next = faults.front();
            faults.pop_front();
            if (next.fails) {
                report_error(next.id, next.message);
            } else {
                SC_REPORT_WARNING(type_of(next.id).c_str(), signed_by_name(next.message).c_str());
            }
        }
    }

    bool is_finished() const
    {
        return finished;
    }

    virtual void before_finish()
    {
    }

    void end_of_simulation() override
    {
        finish();
    }

    const timescale scale;

private:
    struct fault {
        std::string id;
        std::string message;
        bool fails;
    };

    static int open_board(const sedlcd_board_options &options, sedlcd_board **opened)
    {
        return sedlcd_board_open(&options, opened);
    }

    static int open_board(const std::string &options, sedlcd_board **opened)
    {
        return sedlcd_board_open_with(options.c_str(), opened);
    }

    static void keep_fault(void *context, const sedlcd_notice *notice) noexcept
    {
        static_cast<checked_module *>(context)->faults.push_back(
            {notice->id, notice->message, notice->fails != 0});
    }

    static std::string type_of(const std::string &id)
    {
        return "/sedlcd/" + id;
    }

    std::string signed_by_name(const std::string &message) const
    {
        return std::string(name()) + ": " + message;
    }

    void report_error(const std::string &id, const std::string &message)
    {
        error_reported = true;
        SC_REPORT_ERROR(type_of(id).c_str(), signed_by_name(message).c_str());
    }

    std::unique_ptr<sedlcd_board, void (*)(sedlcd_board *)> handle{nullptr, sedlcd_board_close};
    std::deque<fault> faults;
    bool error_reported = false;
    bool finished = false;
    bool passed = false;
};

} // namespace sedlcd

#endif
