/* Prints a hash of the results of every job and start. The inputs are made from integers, so the
 * hash must be the same on every machine, whatever rounding mode the host has set. */

#include "check.h"

#include <fenv.h>

enum { N = 36, NODES = N * N * N };
static double phi[NODES], speed[NODES], out[NODES], field[NODES], x[N];
static uint64_t hash;

static void add(const double *values, int count) {
    for (size_t i = 0; i < (size_t)count * sizeof(double); i++) hash = hash * 31 + ((const unsigned char *)values)[i];
    CHECK(fegetround() == FE_UPWARD);
}

int main(void) {
    for (int at = 0; at < NODES; at++) {
        const int i = at % N, j = at / N % N, k = at / N / N;
        phi[at] = (i - 19) * (i - 19) + 2 * (j - 17) * (j - 17) + (k - 15) * (k - 15) + i * j / 9 - 120;
        speed[at] = at % 11;
        x[i] = (64 * i + i * i) / 64.0;
    }
    CHECK(fesetround(FE_UPWARD) == 0);
    for (int variant = 0; variant < 6; variant++) {
        const int flat = variant % 3 == 2;
        double *fields[] = {field}, path[3 * 400];
        int64_t length;
        fmm_solver *solver = NULL;
        OK(fmm_create(&solver, 3, (int64_t[]){N, flat ? N * N : N, flat ? 1 : N}, (double[]){1, 1, 1}));
        if (variant % 3 == 1) OK(fmm_set_coordinates(solver, 0, x));
        OK(fmm_set_order(solver, 1 + variant / 3));
        OK(fmm_set_interface(solver, (variant + 3) % 4));
        OK(fmm_set_periodic(solver, 2, variant == 3));
        OK(fmm_set_threads(solver, 2));
        OK(fmm_set_source_radius(solver, 3));
        OK(fmm_add_source(solver, (double[]){7.25, 9.5, 0}, 1));
        OK(fmm_solve(solver, out, NULL));
        OK(fmm_trace(solver, out, NULL, (double[]){30, 31, 0}, 400, path, &length));
        add(path, 3 * (int)length);
        OK(fmm_set_speed(solver, speed, NULL));
        OK(fmm_solve(solver, out, NULL));
        add(out, NODES);
        OK(fmm_redistance(solver, memcpy(out, phi, sizeof out), NULL));
        add(out, NODES);
        memcpy(field, speed, sizeof field);
        OK(fmm_extend(solver, phi, NULL, 1, fields, NULL));
        add(field, NODES);
        CHECK(fmm_set_order(solver, 3) == FMM_ERROR_ARGUMENT && strstr(fmm_last_error(), "order is 3"));
        fmm_free(solver);
    }
    printf("%llx\n", (unsigned long long)hash);
    return 0;
}
