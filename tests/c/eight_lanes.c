/* Compares the AVX-512 kernel with the portable one, for every form of the rule. It fails where the CPU
 * lacks AVX-512. The grids are small enough for an emulated machine. */

#include "check.h"

enum { NODES = 42 * 26 * 18 };
static double phi[NODES], speed[NODES], x[156], results[2][2][NODES];
static float single[NODES];

static void run(int kernel, int dims, int order, int spacing, double (*out)[NODES]) {
    const int64_t size[] = {dims == 3 ? 42 : 156, dims == 3 ? 26 : 126, 18};
    fmm_solver *solver = NULL;
    for (int at = 0; at < NODES; at++) {
        const int i = at % (int)size[0], j = at / (int)size[0] % (int)size[1], k = at / (int)(size[0] * size[1]);
        phi[at] = (i % 29 - 14) * (i % 29 - 14) + 2 * (j % 31 - 12) * (j % 31 - 12) + (k - 8) * (k - 8) - 70.5;
        single[at] = (float)(speed[at] = i < 17 ? 20 : at % 97 == 0 ? 0 : 20 + at % 11);
        x[i] = (64 * i + i * i) / 64.0;
    }
    OK(fmm_create(&solver, dims, size, (double[]){1, spacing == 1 ? 0.7 : 1, 1}));
    if (spacing == 2) OK(fmm_set_coordinates(solver, 0, x));
    OK(fmm_set_kernel(solver, kernel));
    OK(fmm_set_order(solver, order));
    OK(fmm_set_band(solver, 7, FMM_OUTSIDE_CLAMP));
    OK(fmm_redistance(solver, memcpy(out[0], phi, sizeof phi), NULL));
    OK(spacing == 1 ? fmm_set_speed_f32(solver, single, NULL) : fmm_set_speed(solver, speed, NULL));
    OK(fmm_set_band(solver, INFINITY, FMM_OUTSIDE_CLAMP));
    OK(fmm_add_source(solver, (double[]){7.25, 9.5, 3}, 0));
    OK(fmm_solve(solver, out[1], NULL));
    CHECK(statistic(solver, FMM_STAT_KERNEL) == kernel);
    fmm_free(solver);
}

int main(void) {
    for (int form = 0; form < 12; form++) {
        run(FMM_KERNEL_AVX512, 2 + form % 2, 1 + form / 2 % 2, form / 4, results[0]);
        run(FMM_KERNEL_PORTABLE, 2 + form % 2, 1 + form / 2 % 2, form / 4, results[1]);
        CHECK(memcmp(results[0], results[1], sizeof results[0]) == 0);
    }
    puts("the same bits");
    return 0;
}
