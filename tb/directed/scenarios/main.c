#include "tb/directed/scenarios/scene.h"

/* scenarios [PATTERN] runs those whose names match, such as "*indicator*". */
int main(int argc, char **argv)
{
    if (argc > 1) {
        cmocka_set_test_filter(argv[1]);
    }
    int failed = run_core_port_scenarios();
    failed += run_script_scenarios();
    failed += run_picture_scenarios();
    failed += run_timing_pin_scenarios();
    failed += run_drive_scenarios();
    failed += run_tie_scenarios();
    failed += run_bus_scenarios();
    failed += run_too_fast_scenarios();
    failed += run_board_scenarios();
    failed += run_compatible_scenarios();
    return failed != 0;
}
