/* The delay from a chip's logic to a group of its package pins. */
#ifndef SEDLCD_SYSTEMC_PADS_H
#define SEDLCD_SYSTEMC_PADS_H

#include <sedlcd_sim.h>

#include <deque>

namespace sedlcd
{
namespace detail
{

struct drive {
    uint64_t driven;
    uint64_t levels;

    bool operator!=(const drive &other) const
    {
        return driven != other.driven || levels != other.levels;
    }
};

class pads
{
public:
    explicit pads(uint64_t group) : pins(group)
    {
    }

    /* A change overtakes slower ones, so a read that ends too soon never drives D. */
    void follow(const sedlcd_outputs &outputs, sedlcd_time arrival)
    {
        const drive next = {outputs.driven & pins, outputs.levels & pins};
        if (next != inside) {
            inside = next;
            while (!on_the_way.empty() && on_the_way.back().arrival >= arrival) {
                on_the_way.pop_back();
            }
            on_the_way.push_back({arrival, next});
        }
    }

    drive at(sedlcd_time now)
    {
        for (; next_arrival() <= now; on_the_way.pop_front()) {
            outside = on_the_way.front().to;
        }
        return outside;
    }

    sedlcd_time next_arrival() const
    {
        return on_the_way.empty() ? SEDLCD_NEVER : on_the_way.front().arrival;
    }

private:
    struct change {
        sedlcd_time arrival;
        drive to;
    };

    uint64_t pins;
    drive inside = {0, 0};
    drive outside = {0, 0};
    std::deque<change> on_the_way;
};

} // namespace detail
} // namespace sedlcd

#endif
