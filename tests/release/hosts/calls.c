/* Calls every released function once, on a line of four nodes. */

#include "check.h"

#include <blockfmm_lsmlib.h>

#define HOLDS(array, a, b, c, d) CHECK(array[0] == a && array[1] == b && array[2] == c && array[3] == d)

#define JOBS(real, twin)                                                                           \
    do {                                                                                           \
        const real x[] = {10, 11, 12, 13}, speed[] = {2, 2, 2, 2};                                 \
        real time[4], phi[] = {-3, -1, 1, 3}, field[] = {0, 2, 4, 6}, *fields[] = {field};         \
        double value, slope, path[40];                                                             \
        int32_t labels[4];                                                                         \
        int64_t length;                                                                            \
        OK(fmm_set_coordinates##twin(solver, 0, x));                                               \
        OK(fmm_set_speed##twin(solver, speed, NULL));                                              \
        OK(fmm_solve_labels##twin(solver, time, NULL, labels, NULL));                              \
        HOLDS(labels, 0, 0, 0, 0);                                                                 \
        OK(fmm_solve##twin(solver, time, NULL));                                                   \
        HOLDS(time, 1, 1.5, 2, 2.5);                                                               \
        OK(fmm_sample##twin(solver, time, NULL, 1, (double[]){11.5}, &value, &slope));             \
        CHECK(value == 1.75 && slope == 0.5);                                                      \
        OK(fmm_trace##twin(solver, time, NULL, (double[]){12.5}, 40, path, &length));              \
        CHECK(path[0] == 12.5 && path[length - 1] == 10);                                          \
        time[1] = time[2] = -1;                                                                    \
        OK(fmm_solve_known##twin(solver, time, NULL));                                             \
        HOLDS(time, 1, 1.5, 2, 2.5);                                                               \
        OK(fmm_signed_time##twin(solver, phi, NULL));                                              \
        HOLDS(phi, -0.75, -0.25, 0.25, 0.75);                                                      \
        OK(fmm_redistance##twin(solver, phi, NULL));                                               \
        HOLDS(phi, -1.5, -0.5, 0.5, 1.5);                                                          \
        OK(fmm_extend##twin(solver, phi, NULL, 1, fields, NULL));                                  \
        HOLDS(field, 3, 3, 3, 3);                                                                  \
    } while (0)

static int exchange(void *context, const double *const *send, const int64_t *send_counts,
                    double *const *receive, int64_t *receive_counts) {
    return !(context && send && send_counts && receive && receive_counts);
}

static int minimum(void *context, double *values, int64_t count) {
    return !(context && values && count > 0);
}

static void release(void *calls) { *(int *)calls = -1; }

static int progress(double fraction, void *calls) { return ++*(int *)calls < 0 || fraction > 1; }

int main(void) {
    const int32_t none[4] = {0};
    int calls = 0;
    int64_t blocks[1], restarts;
    fmm_solver *solver = NULL;
    CHECK(strchr(fmm_version(), '.'));
    OK(fmm_create(&solver, 1, (int64_t[]){4}, (double[]){1}));
    OK(fmm_set_index_base(solver, 0));
    OK(fmm_set_origin(solver, (double[]){10}));
    OK(fmm_set_periodic(solver, 0, 0));
    OK(fmm_set_period(solver, 0, 0));
    OK(fmm_set_mask(solver, none, NULL));
    OK(fmm_set_extension_mask(solver, none, NULL));
    OK(fmm_set_order(solver, 1));
    OK(fmm_set_band(solver, 9, FMM_OUTSIDE_FAR));
    OK(fmm_set_interface(solver, FMM_INTERFACE_LINEAR));
    OK(fmm_set_extension(solver, FMM_EXTEND_BOTH));
    OK(fmm_set_source_radius(solver, 0));
    OK(fmm_set_unreached(solver, 99));
    OK(fmm_set_threads(solver, 1));
    OK(fmm_set_method(solver, FMM_METHOD_VECTOR));
    OK(fmm_set_kernel(solver, FMM_KERNEL_PORTABLE));
    OK(fmm_set_block_size(solver, 8));
    OK(fmm_set_restart_stride(solver, 0));
    OK(fmm_set_progress(solver, progress, &calls));
    OK(fmm_set_receivers(solver, 0, NULL));
    OK(fmm_clear_sources(solver));
    OK(fmm_add_source(solver, (double[]){10}, 1));
    JOBS(double, );
    JOBS(float, _f32);
    OK(fmm_get_restart_work(solver, 1, blocks, &restarts));
    CHECK(calls > 0 && restarts == statistic(solver, FMM_STAT_RESTARTS));
    CHECK(fmm_reject(NULL, "why") == FMM_ERROR_ARGUMENT && !strcmp(fmm_last_error(), "why"));

    const fmm_transport alone = {&calls, exchange, minimum, release, 0, 1};
    OK(fmm_attach_transport(solver, &alone, (int[]){-1, -1, -1, -1, -1, -1}));
    fmm_free(solver);
    CHECK(calls == -1);

    double phi[] = {-3, -1, 1, 3}, out[4], field[4], dx[] = {1, 1, 1}, *fields[] = {field};
    int dims[] = {4, 1, 1};
    for (int in_space = 0; in_space < 2; in_space++) {
        OK((in_space ? computeDistanceFunction3d : computeDistanceFunction2d)(out, phi, NULL, 1, dims, dx));
        HOLDS(out, -1.5, -0.5, 0.5, 1.5);
        OK((in_space ? solveEikonalEquation3d : solveEikonalEquation2d)(out, (double[]){1, 1, 1, 1}, NULL, 1, dims, dx));
        HOLDS(out, 2.5, 1.5, 0.5, 1.5);
        OK((in_space ? computeExtensionFields3d : computeExtensionFields2d)(
            out, fields, phi, (double *[]){(double[]){0, 2, 4, 6}}, 1, NULL, NULL, 1, dims, dx));
        HOLDS(field, 3, 3, 3, 3);
    }
    return 0;
}
