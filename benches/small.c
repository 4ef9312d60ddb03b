/* One whole use of the library, from creating the solver to freeing it, as textbook.c times its heap. */

#include <blockfmm.h>
#include <dlfcn.h>
#include <omp.h>
#include <stddef.h>

/* Declares `name` as the function fmm_`name` of the given library, so that two releases can take turns. */
#define FIND(name) __typeof__(&fmm_##name) name = dlsym(library, "fmm_" #name)

/* A solve from the node `source` if there is a speed; else a redistancing with `field`. Negative on failure. */
double whole_use(void *library, int dims, int n, const double *speed, int source, double *phi, double *field) {
    FIND(create);
    FIND(set_threads);
    FIND(set_speed);
    FIND(add_source);
    FIND(solve);
    FIND(redistance_and_extend);
    FIND(free);
    const double began = omp_get_wtime(), position[] = {source % n, source / n % n, source / n / n};
    fmm_solver *solver = NULL;
    int status = create(&solver, dims, (int64_t[]){n, n, n}, (double[]){1, 1, 1});
    status |= set_threads(solver, 1);
    if (speed) {
        status |= set_speed(solver, speed, NULL);
        status |= add_source(solver, position, 0);
        status |= solve(solver, phi, NULL);
    } else {
        status |= redistance_and_extend(solver, phi, NULL, 1, &field, NULL);
    }
    free(solver);
    return status ? -1 : omp_get_wtime() - began;
}
