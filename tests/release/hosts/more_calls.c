/* Calls each function for closest points, fixed nodes, surfaces and boxes once, on four nodes. */

#include "check.h"

#define HOLDS(array, a, b, c, d) CHECK(array[0] == a && array[1] == b && array[2] == c && array[3] == d)

#define ON_ONE_ARRAY(real, twin)                                                                   \
    do {                                                                                           \
        real phi[] = {-3, -0.5, 0.5, 3}, field[] = {0, 2, 4, 6}, y[4], *fields[] = {field, y};     \
        OK(fmm_redistance_and_extend##twin(solver, phi, NULL, 1, fields, NULL));                   \
        HOLDS(phi, -1.5, -0.5, 0.5, 1.5);                                                          \
        HOLDS(field, 2, 2, 4, 4);                                                                  \
        OK(fmm_closest_points##twin(solver, phi, NULL, fields, NULL));                             \
        HOLDS(field, 2, 1.5, 1.5, 4);                                                              \
        OK(fmm_surface_distance##twin(solver, phi, NULL));                                         \
        HOLDS(phi, -0.5, 0.5, 1.5, 2.5);                                                           \
    } while (0)

#define ON_BOXES(real, twin)                                                                       \
    do {                                                                                           \
        real phi[] = {-3, -1, 1, 3};                                                               \
        OK(fmm_put_box##twin(solver, 0, FMM_ARRAY_PHI, phi, NULL));                                \
        OK(fmm_run_boxes(solver, FMM_JOB_REDISTANCE));                                             \
        OK(fmm_get_box##twin(solver, 0, FMM_ARRAY_PHI, phi, NULL));                                \
        HOLDS(phi, -1.5, -0.5, 0.5, 3);                                                            \
    } while (0)

static int exchange(void *context, int count, const int *peers, const double *const *send,
                    const int64_t *send_counts, double *const *receive, int64_t *receive_counts) {
    return !(context && count && peers && send && send_counts && receive && receive_counts);
}

static int minimum(void *context, double *values, int64_t count) {
    return !(context && values && count > 0);
}

static void release(void *released) { *(int *)released = 1; }

int main(void) {
    const int64_t size[] = {4, 1, 1};
    const double spacing[] = {1, 1};
    double distance, point[2];
    int32_t facet;
    int released = 0;
    fmm_solver *solver = NULL;
    OK(fmm_create(&solver, 2, size, spacing));
    OK(fmm_set_interface(solver, FMM_INTERFACE_CLOSEST));
    OK(fmm_set_exact_width(solver, 1));
    OK(fmm_set_air_speed(solver, -1));
    OK(fmm_set_fixed(solver, (int32_t[]){0, 1, 1, 0}, NULL));
    OK(fmm_set_surface(solver, 2, (double[]){0.5, -1, 0.5, 1}, 1, 2, (int32_t[]){0, 1}));
    OK(fmm_set_surface_sign(solver, FMM_SIGN_NORMAL));
    ON_ONE_ARRAY(double, );
    ON_ONE_ARRAY(float, _f32);
    OK(fmm_surface_query(solver, 1, (double[]){2.5, 0}, &distance, point, &facet));
    CHECK(distance == 2 && point[0] == 0.5 && facet == 0);
    fmm_free(solver);

    const fmm_peer_transport alone = {&released, exchange, minimum, release, 0, 1};
    OK(fmm_create(&solver, 2, (int64_t[]){9, 1}, spacing));
    OK(fmm_attach_peer_transport(solver, &alone));
    OK(fmm_set_boxes(solver, 1, (int64_t[]){3, 0}, size));
    OK(fmm_check_box(solver, 0, size, 1));
    OK(fmm_put_box_flags(solver, 0, FMM_FLAGS_WALL, (int32_t[]){0, 0, 0, 1}, NULL));
    ON_BOXES(double, );
    ON_BOXES(float, _f32);
    fmm_free(solver);
    CHECK(released);
    return 0;
}
