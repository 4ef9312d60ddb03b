/* One whole use of the library, from creating the solver to freeing it, as textbook.c times its heap. */

#include <blockfmm.h>
#include <omp.h>
#include <stddef.h>

/* A solve from the node `source` if there is a speed; else a redistancing with `field`. Negative on failure. */
double whole_use(int dims, int n, const double *speed, int source, double *phi, double *field) {
    const double began = omp_get_wtime(), position[] = {source % n, source / n % n, source / n / n};
    fmm_solver *solver = NULL;
    int status = fmm_create(&solver, dims, (int64_t[]){n, n, n}, (double[]){1, 1, 1});
    status |= fmm_set_threads(solver, 1);
    if (speed) {
        status |= fmm_set_speed(solver, speed, NULL);
        status |= fmm_add_source(solver, position, 0);
        status |= fmm_solve(solver, phi, NULL);
    } else {
        status |= fmm_redistance_and_extend(solver, phi, NULL, 1, &field, NULL);
    }
    fmm_free(solver);
    return status ? -1 : omp_get_wtime() - began;
}
