/* The paper's cases, or with a file name the Marmousi model, against an independent solver. */

#include "check.h"

#include <float.h>

static void paper_case(int number, double first, double last, int barriers) {
    enum { N = 128 };
    const double h = 1.0 / N, corner = 0.5 * h - 0.5;
    double *speed = doubles(N * N * N), *time = doubles(N * N * N);
    for (int at = 0; at < N * N * N; at++) {
        const double x = corner + at % N * h, y = corner + at / N % N * h, z = corner + at / N / N * h;
        const double radius = sqrt(x * x + y * y + z * z);
        speed[at] = paper_speed(number, x, y, z);
        time[at] = radius < h ? radius / speed[at] : -1;
    }
    fmm_solver *solver = NULL;
    OK(fmm_create(&solver, 3, (int64_t[]){N, N, N}, (double[]){h, h, h}));
    OK(fmm_set_speed(solver, speed, NULL));
    OK(fmm_solve_known(solver, time, NULL));
    CHECK(fabs(time[0] - first) < 1e-12 && fabs(time[N * N * N - 1] - last) < 1e-12);
    for (int at = 0; at < N * N * N; at++) barriers -= time[at] == DBL_MAX;
    CHECK(barriers == 0);
    fmm_free(solver);
    free(speed);
    free(time);
}

/* The times go to a row-major array with ghost cells. */
static void marmousi(const char *path) {
    static float speed[1361][281];
    static double time[283][1363];
    FILE *file = fopen(path, "rb");
    CHECK(file && fread(speed, sizeof speed, 1, file) == 1 && fclose(file) == 0);
    fmm_solver *solver = NULL;
    OK(fmm_create(&solver, 2, (int64_t[]){281, 1361}, (double[]){12.5, 12.5}));
    OK(fmm_set_speed_f32(solver, speed[0], NULL));
    OK(fmm_add_source(solver, (double[]){0, 680 * 12.5}, 0));
    OK(fmm_solve(solver, &time[1][1], (int64_t[]){1363, 1}));
    fmm_free(solver);
    CHECK(fabs(time[1][1] - 3.9413189100850623) < 1e-12);
    CHECK(fabs(time[1][1361] - 3.8188307250528823) < 1e-12);
    CHECK(fabs(time[281][1] - 2.9667613527044363) < 1e-12);
    CHECK(fabs(time[281][681] - 1.466608861089672) < 1e-12);
    CHECK(fabs(time[281][1361] - 3.0115171748010057) < 1e-12);
    CHECK(time[0][1] == 0 && time[281][1362] == 0);
}

int main(int count, char **arguments) {
    if (count > 1) {
        marmousi(arguments[1]);
        return 0;
    }
    paper_case(1, 0.8779745232957331, 0.8779745232957331, 0);
    paper_case(2, 0.8521269744135348, 0.8556135940746011, 0);
    paper_case(3, 0.6652936017549621, 1.03813172564706, 0);
    paper_case(4, 4.057256949858893, 3.4186737639515075, 497608);
    return 0;
}
