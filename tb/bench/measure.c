/* measure RUNS STATUS PEER... -- COMMAND...: runs the two in turn, so that both meet the same load.
 * Prints the command's median wall time in seconds and peak memory in MB, then the median ratio of
 * its time to the peer's. The peer may be left out. Output is dropped, and the command must end
 * with STATUS. */
#include <fcntl.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum { MAX_RUNS = 99 };

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

static bool run_once(char **command, int wanted, double *seconds, double *megabytes)
{
    double started = now();
    pid_t child = fork();
    if (child == 0) {
        dup2(open("/dev/null", O_WRONLY), STDOUT_FILENO);
        execvp(command[0], command);
        perror(command[0]);
        _exit(127);
    }
    int status = 0;
    struct rusage usage;
    if (child < 0 || wait4(child, &status, 0, &usage) < 0 || !WIFEXITED(status) ||
        WEXITSTATUS(status) != wanted) {
        fprintf(stderr, "measure: %s did not end with status %d\n", command[0], wanted);
        return false;
    }
    *seconds = now() - started;
    *megabytes = (double)usage.ru_maxrss * 1024 / 1e6;
    return true;
}

static int compare(const void *left, const void *right)
{
    double a = *(const double *)left;
    double b = *(const double *)right;
    return (a > b) - (a < b);
}

static double median(double *values, size_t count)
{
    qsort(values, count, sizeof values[0], compare);
    return (values[(count - 1) / 2] + values[count / 2]) / 2;
}

int main(int argc, char **argv)
{
    int dashes = 3;
    while (dashes < argc && strcmp(argv[dashes], "--") != 0) {
        dashes++;
    }
    size_t runs = dashes + 1 < argc ? strtoul(argv[1], NULL, 10) : 0;
    if (runs == 0 || runs > MAX_RUNS) {
        fprintf(stderr, "usage: measure RUNS STATUS [PEER...] -- COMMAND..., with 1 to %d runs\n",
                MAX_RUNS);
        return 2;
    }
    argv[dashes] = NULL;
    char **peer = argv + 3;
    int status = (int)strtol(argv[2], NULL, 10);
    double seconds[MAX_RUNS];
    double megabytes[MAX_RUNS];
    double ratios[MAX_RUNS];
    for (size_t run = 0; run < runs; run++) {
        double peer_seconds = 1;
        if ((*peer != NULL && !run_once(peer, 0, &peer_seconds, &megabytes[run])) ||
            !run_once(argv + dashes + 1, status, &seconds[run], &megabytes[run])) {
            return 1;
        }
        ratios[run] = seconds[run] / peer_seconds;
    }
    printf("%.4f %.1f %.2f\n", median(seconds, runs), median(megabytes, runs),
           median(ratios, runs));
    return 0;
}
