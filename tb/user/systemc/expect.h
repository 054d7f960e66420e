/* A bench's assertion. A failed one ends the run with status 1, as a module's errors do. */
#ifndef TB_USER_SYSTEMC_EXPECT_H
#define TB_USER_SYSTEMC_EXPECT_H

#include <systemc>

#include <sstream>

template <typename Got, typename Wanted>
void expect_equal(const Got &got, const Wanted &wanted, const char *what, const char *file,
                  int line)
{
    if (!(got == wanted)) {
        std::ostringstream message;
        message << what << " is " << got << ", not " << wanted;
        sc_core::sc_report_handler::report(sc_core::SC_ERROR, "/bench", message.str().c_str(), file,
                                           line);
    }
}

#define EXPECT(GOT, WANTED) expect_equal((GOT), (WANTED), #GOT, __FILE__, __LINE__)

inline sc_core::sc_time ns(double count)
{
    return {count, sc_core::SC_NS};
}

#endif
