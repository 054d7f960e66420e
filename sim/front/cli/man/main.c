/* Prints the man page. */
#include "sim/front/cli/help.h"

int main(void)
{
    help_print_man_page(stdout);
    return fflush(stdout) != 0;
}
