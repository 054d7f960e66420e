/* One chip on the board, with all that checks it. */
#ifndef SIM_BENCH_BOARD_SOCKET_H
#define SIM_BENCH_BOARD_SOCKET_H

#include "sim/bench/lockstep/lockstep.h"
#include "sim/checks/advisor/advisor.h"
#include "sim/checks/verdict/result.h"

struct socket {
    struct lockstep lockstep;
    const struct sed_chip *master; /* the first chip's model; NULL in the first socket */
    struct input_pins host;        /* without WIRED_PINS */
    sed_pins host_mask;            /* the host's pins that this part has */
    sed_pins outputs_shown;        /* the chip's own that the input has, with --check-chip */
    struct checker *checker;
    struct advisor *advisor;
    struct findings advice;
    struct access_counts accesses;
};

/* Powers the chip up with `pins`, and sends it the preset. */
void socket_power_up(struct socket *socket, unsigned grade, struct input_pins pins);
void socket_close(struct socket *socket);

/* Returns the model's events. */
unsigned socket_host_pins(struct socket *socket, struct input_pins pins);

#endif
