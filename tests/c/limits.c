/* A host whose memory or threads run out. The argument names the check. */

#define _GNU_SOURCE
#include "check.h"

#include <dlfcn.h>
#include <errno.h>
#include <pthread.h>
#include <sys/resource.h>

static int threads_allowed = 1000;

/* Stands in for a limit on threads, which does not bind a privileged user. */
int pthread_create(pthread_t *thread, const pthread_attr_t *attributes, void *(*start)(void *),
                   void *argument) {
    if (process_status("Threads:") >= threads_allowed) return EAGAIN;
    return (__extension__(__typeof__(&pthread_create)) dlsym(RTLD_NEXT, "pthread_create"))(
        thread, attributes, start, argument);
}

/* As `ulimit -v`, with `kilobytes` beyond what the process has now; negative for no cap. */
static void cap(long kilobytes) {
    struct rlimit limit;
    CHECK(getrlimit(RLIMIT_AS, &limit) == 0);
    limit.rlim_cur = kilobytes < 0 ? limit.rlim_max : (rlim_t)(process_status("VmSize:") + kilobytes) << 10;
    CHECK(setrlimit(RLIMIT_AS, &limit) == 0);
}

static int count_call(double fraction, void *calls) { return ++*(int *)calls < 0 && fraction < 0; }

static void too_large(void) {
    enum { N = 256 };
    double *time = doubles(N * N * N);
    int calls = 0;
    fmm_solver *solver = cube(N);
    OK(fmm_set_progress(solver, count_call, &calls));
    cap(60000);
    CHECK(fmm_solve(solver, time, NULL) == FMM_ERROR_MEMORY && strstr(fmm_last_error(), "memory"));
    CHECK(calls == 0 && time[5] == 0);
    OK(fmm_set_band(solver, 10, FMM_OUTSIDE_KEEP));
    OK(fmm_solve(solver, time, NULL));
    CHECK(time[5] == 5);
    fmm_free(solver);
    free(time);
}

/* The cap rises until the job fits, so that each allocation in turn is the one that fails. */
static void every_cap(void) {
    enum { N = 56, NODES = N * N * N };
    double *phi = doubles(NODES), *given = doubles(NODES), *field = doubles(NODES), *expected = doubles(NODES);
    for (int at = 0; at < NODES; at++) {
        phi[at] = hypot(at % N - 20.3, at / N / N - 30.1) - 9;
        given[at] = 1 + at % 7;
    }
    for (int variant = 0; variant < 4; variant++) {
        int status = FMM_ERROR_MEMORY, failures = 0;
        /* The first round has no cap, and gives the expected result. */
        for (long room = -1; status != FMM_OK || room <= 128; room += 128) {
            fmm_solver *solver = cube(N);
            OK(fmm_set_threads(solver, 3));
            OK(fmm_set_method(solver, variant == 1 ? FMM_METHOD_HEAP : FMM_METHOD_AUTO));
            OK(fmm_set_band(solver, variant == 2 ? 12 : INFINITY, FMM_OUTSIDE_KEEP));
            OK(fmm_set_periodic(solver, 0, variant == 2));
            OK(fmm_set_source_radius(solver, 20));
            memcpy(field, given, NODES * sizeof *field);
            cap(room);
            status = fmm_set_speed(solver, given, NULL);
            if (status == FMM_OK) {
                status = variant == 3 ? fmm_solve(solver, field, NULL) : fmm_extend(solver, phi, NULL, 1, &field, NULL);
            }
            fmm_free(solver);
            cap(-1);
            if (room < 0) memcpy(expected, field, NODES * sizeof *field);
            CHECK(status == FMM_OK || status == FMM_ERROR_MEMORY);
            CHECK(memcmp(field, status == FMM_OK ? expected : given, NODES * sizeof *field) == 0);
            failures += status != FMM_OK;
        }
        CHECK(failures > 5);
    }
}

/* Two layers whose border runs through 1024 blocks of 4 KiB, one in each row of blocks. */
static void layers(void) {
    enum { N = 256 };
    double row[N];
    for (int i = 0; i < N; i++) row[i] = 1 + (i > 100);
    for (int axis = 0; axis < 3; axis++) {
        fmm_solver *solver = cube(N);
        const long before = process_status("VmRSS:");
        OK(fmm_set_speed(solver, row, (int64_t[]){axis == 0, axis == 1, axis == 2}));
        CHECK(process_status("VmRSS:") - before < 10000);
        fmm_free(solver);
    }
}

static void few_threads(int allowed) {
    threads_allowed = allowed;
    fmm_solver *solver = cube(64);
    OK(fmm_set_threads(solver, 7));
    for (int round = 0; round < 3; round++) {
        const int64_t used = solve_cube(solver, 64);
        CHECK(used >= 1 && used <= allowed);
    }
    fmm_free(solver);
}

int main(int count, char **arguments) {
    CHECK(count > 1);
    if (!strcmp(arguments[1], "large")) too_large();
    else if (!strcmp(arguments[1], "caps")) every_cap();
    else if (!strcmp(arguments[1], "layers")) layers();
    else few_threads(atoi(arguments[1]));
    return 0;
}
