/* What the C and C++ test hosts share. */

#ifndef CHECK_H
#define CHECK_H

#include <blockfmm.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define CHECK(condition)                                                                           \
    do {                                                                                           \
        if (!(condition)) {                                                                        \
            fprintf(stderr, "%s:%d: %s is false; last error: %s\n", __FILE__, __LINE__,            \
                    #condition, fmm_last_error());                                                 \
            exit(1);                                                                               \
        }                                                                                          \
    } while (0)
#define OK(call) CHECK((call) == FMM_OK)

static inline double *doubles(size_t count) {
    double *array = (double *)calloc(count, sizeof(double));
    CHECK(array);
    return array;
}

static inline int64_t statistic(fmm_solver *solver, int which) {
    int64_t value = 0;
    OK(fmm_get_statistic(solver, which, &value));
    return value;
}

/* A figure from the kernel's account of this process, such as "Threads:". */
static inline long process_status(const char *name) {
    char line[256];
    long value = -1;
    FILE *file = fopen("/proc/self/status", "r");
    CHECK(file);
    while (fgets(line, sizeof line, file)) {
        if (strncmp(line, name, strlen(name)) == 0) value = atol(line + strlen(name));
    }
    fclose(file);
    return value;
}

/* A cube with a source on its first node. Along an edge the times are then 0, 1, 2 and so on. */
static inline fmm_solver *cube(int64_t n) {
    const int64_t size[] = {n, n, n};
    const double spacing[] = {1, 1, 1}, corner[] = {0, 0, 0};
    fmm_solver *solver = NULL;
    OK(fmm_create(&solver, 3, size, spacing));
    OK(fmm_add_source(solver, corner, 0));
    return solver;
}

/* Solves a cube, checks its edge, and returns the number of threads used. */
static inline int64_t solve_cube(fmm_solver *solver, size_t n) {
    double *time = doubles(n * n * n);
    OK(fmm_solve(solver, time, NULL));
    CHECK(time[(n - 1) * n * n] == (double)(n - 1));
    free(time);
    return statistic(solver, FMM_STAT_THREADS);
}

/* The speed of the paper's cases 1 to 4 at a point of its cube. */
static inline double paper_speed(int number, double x, double y, double z) {
    const double k = (number == 2 ? 20 : 2) * acos(-1.0), radius = sqrt(x * x + y * y + z * z);
    if (number == 2 || number == 3) {
        return 1 + (number == 2 ? 0.5 : -0.99) * sin(k * x) * sin(k * y) * sin(k * z);
    }
    for (int shell = 0; number == 4 && shell < 4; shell++) {
        const double inner = 0.15 + 0.1 * shell;
        const int in_hole = hypot(x, y) < (shell ? 0.1 : 0.05) && (shell % 2 ? z > 0 : z < 0);
        if (inner < radius && radius < inner + 1.0 / 24 && !in_hole) return 0;
    }
    return 1;
}

#endif
