/* A host with KILOBYTES of thread-local storage. With an argument it calls from a small stack. */

#define _GNU_SOURCE
#include "check.h"

#include <pthread.h>

enum { N = 64, NODES = N * N * N };
static __thread volatile char private_array[KILOBYTES * 1024];

static void *work(void *unused) {
    double *phi = doubles(NODES), *field = doubles(NODES);
    fmm_solver *solver = cube(N);
    private_array[0] = 1;
    OK(fmm_set_threads(solver, 2));
    OK(fmm_set_order(solver, 2));
    OK(fmm_set_interface(solver, FMM_INTERFACE_CLOSEST));
    for (int at = 0; at < NODES; at++) phi[at] = 2 * (at % N - 30.25);
    /* Several times, since a worker joins a loop only if it arrives in time. */
    for (int round = 0; round < 5; round++) {
        OK(fmm_extend(solver, phi, NULL, 1, &field, NULL));
        OK(fmm_redistance(solver, phi, NULL));
        CHECK(fabs(phi[0] + 30.25) < 1e-9 && statistic(solver, FMM_STAT_THREADS) == 2);
    }
    CHECK(fmm_redistance(solver, NULL, NULL) == FMM_ERROR_ARGUMENT);
    fmm_free(solver);
    free(phi);
    free(field);
    return unused;
}

int main(int count, char **arguments) {
    pthread_attr_t small;
    pthread_t thread;
    if (count == 1) return work(NULL) != NULL;
    CHECK(!pthread_attr_init(&small) && !pthread_attr_setstacksize(&small, 256 << 10));
    CHECK(!pthread_create(&thread, &small, work, arguments) && !pthread_join(thread, NULL));
    return 0;
}
