/* The LSMLIB entry points where the answers are exact, or are those of LSMLIB 2.0.1. */

#include "check.h"

#include <blockfmm_lsmlib.h>
#include <float.h>

typedef fmm_lsmlib_real real;
enum { NX = 12, NY = 5, NZ = 3, NODES = NX * NY * NZ };

static int near(real value, double expected) { return fabs(value - expected) < 1e-4; }

/* The extension call, in the arguments' order of LSMLIB 2. */
#if BLOCKFMM_LSMLIB_RELEASE == 20
#define EXTEND(call, d, f, phi, s, n, mask, excluded, ...) call(d, f, phi, s, n, mask, excluded, __VA_ARGS__)
#elif BLOCKFMM_LSMLIB_RELEASE == 11
#define EXTEND(call, d, f, phi, s, n, mask, excluded, ...) call(d, f, phi, mask, s, excluded, n, __VA_ARGS__)
#else
#define EXTEND(call, d, f, phi, s, n, mask, excluded, ...) ((void)(excluded), call(d, f, phi, mask, s, n, __VA_ARGS__))
#endif
#define HAS_EXTENSION_MASK (BLOCKFMM_LSMLIB_RELEASE > 10)
#define M ((real)(sizeof(real) == sizeof(float) ? FLT_MAX : DBL_MAX))

static void check(int nodes, int order, fmm_lsmlib_distance *distance_function,
                  fmm_lsmlib_eikonal *eikonal, fmm_lsmlib_extension *extension) {
    int dims[] = {NX, NY, NZ};
    real dx[] = {0.5f, 1, 2}, phi[NODES], mask[NODES], excluded[NODES], speed[NODES], source[NODES];
    real distance[NODES], field[NODES], time[NODES], *fields[] = {field}, *sources[] = {source};
    for (int at = 0; at < nodes; at++) {
        const int i = at % NX;
        phi[at] = 3 * ((real)i - 4.25f);
        mask[at] = i == 0 ? -1 : 0;
        excluded[at] = i == 4 ? -1 : 1;
        speed[at] = i == 0 ? -5 : i == NX - 1 ? 0 : 2;
        source[at] = (real)at;
        time[at] = i == 3 || i == NX - 1 ? 1 : -1;
    }

    CHECK(distance_function(distance, phi, NULL, order, dims, dx) == 0);
    for (int at = 0; at < nodes; at++) CHECK(near(distance[at], 0.5 * (at % NX - 4.25)));

    CHECK(EXTEND(extension, distance, fields, phi, sources, 1, mask, NULL, order, dims, dx) == 0);
    for (int at = 0; at < nodes; at++) {
        if (at % NX == 0) CHECK(distance[at] == M && field[at] == M);
        else CHECK(near(distance[at], phi[at] / 6) && near(field[at], at - at % NX + 4.25));
    }
    CHECK(EXTEND(extension, distance, fields, phi, sources, 1, NULL, excluded, order, dims, dx) == 0);
    for (int at = 0; at < nodes; at++) {
        CHECK(near(field[at], at - at % NX + (HAS_EXTENSION_MASK ? 5 : 4.25)) && source[at] == at);
    }

    speed[0] = NAN;
    CHECK(eikonal(time, speed, NULL, order, dims, dx) == 1 && strstr(fmm_last_error(), "speed is NaN"));
    CHECK(time[1] == -1 && eikonal(time, speed, mask, order, dims, dx) == 0);
    for (int at = 0; at < nodes; at++) {
        const int i = at % NX;
        CHECK(i == 0 || i == NX - 1 ? time[at] == M : near(time[at], 1 + 0.25 * abs(i - 3)));
    }

    CHECK(distance_function(distance, phi, NULL, 3, dims, dx) == 2);
    CHECK(eikonal(time, speed, NULL, 0, dims, dx) == 2);
    CHECK(EXTEND(extension, distance, fields, phi, sources, 1, NULL, NULL, -1, dims, dx) == 2);
    CHECK(distance_function(NULL, phi, NULL, order, dims, dx) == 1);
    CHECK(eikonal(time, speed, NULL, order, NULL, dx) == 1);
    CHECK(EXTEND(extension, distance, NULL, phi, sources, 1, NULL, NULL, order, dims, dx) == 1);
    dims[1] = -4;
    CHECK(distance_function(distance, phi, NULL, order, dims, dx) == 1 && near(distance[1], phi[1] / 6));
}

/* Lines of LSMLIB's answers, laid along each axis of a grid whose other axes repeat them. */
typedef struct {
    int ndim, axis, order, dims[3], nodes, step, length;
} layout;

static real unit[] = {1, 1, 1};

static real *laid(const layout *l, real *array, const real *line) {
    for (int at = 0; at < l->nodes; at++) array[at] = line[at / l->step % l->length];
    return array;
}

static int holds(const layout *l, const real *array, const real *line) {
    real expected[NODES];
    laid(l, expected, line);
    for (int at = 0; at < l->nodes; at++) {
        if (array[at] != expected[at] && !(fabs(expected[at]) > 1e-3 && near(array[at], expected[at]))) return 0;
    }
    return 1;
}

#define LINE(...) (const real[]){__VA_ARGS__}

static int gives_times(layout *l, const real *given, const real *speeds, const real *expected) {
    real phi[NODES], speed[NODES];
    fmm_lsmlib_eikonal *eikonal = l->ndim == 2 ? solveEikonalEquation2d : solveEikonalEquation3d;
    return eikonal(laid(l, phi, given), laid(l, speed, speeds), NULL, l->order, l->dims, unit) == 0 &&
           holds(l, phi, expected);
}

static void check_lines(layout l) {
    real phi[NODES], mask[NODES], source[NODES], distance[NODES], field[NODES];
    real *fields[] = {field}, *sources[] = {source};
    fmm_lsmlib_extension *extension = l.ndim == 2 ? computeExtensionFields2d : computeExtensionFields3d;
    l.length = 6;
    l.nodes = 1;
    for (int a = 0; a < l.ndim; a++) {
        if (a == l.axis) l.step = l.nodes;
        l.nodes *= l.dims[a] = a == l.axis ? l.length : 2;
    }

    /* A crossing into a masked node counts, whatever lies deeper in the mask. */
    laid(&l, phi, LINE(NAN, -1, 1, 3, 5, 7));
    laid(&l, mask, LINE(-1, -1, 1, 1, 1, 1));
    laid(&l, source, LINE(NAN, 2, 4, 9, 9, 9));
    OK(EXTEND(extension, distance, fields, phi, sources, 1, mask, NULL, l.order, l.dims, unit));
    CHECK(holds(&l, distance, LINE(M, M, 0.5, 1.5, 2.5, 3.5)) && holds(&l, field, LINE(M, M, 3, 3, 3, 3)));
    laid(&l, source, LINE(NAN, NAN, 4, 9, 9, 9));
    OK(EXTEND(extension, distance, fields, phi, sources, 1, mask, NULL, l.order, l.dims, unit));
    CHECK(holds(&l, field, LINE(M, M, 4, 4, 4, 4)));
    /* So does a contour on a masked node, and no front passes through the mask. */
    laid(&l, phi, LINE(0, 2, 4, 6, 8, 9));
    laid(&l, mask, LINE(-1, 1, 1, 1, -1, 1));
    OK((l.ndim == 2 ? computeDistanceFunction2d : computeDistanceFunction3d)(distance, phi, mask, l.order, l.dims, unit));
    CHECK(holds(&l, distance, LINE(M, 1, 2, 3, M, M)));

    laid(&l, phi, LINE(-2, -1, 0, 1, 2, 3));
    laid(&l, mask, LINE(1, 1, -1, -1, -1, -1));
    laid(&l, source, LINE(7, 7, 999, 999, 999, 999));
    OK(EXTEND(extension, distance, fields, phi, sources, 1, NULL, mask, l.order, l.dims, unit));
    CHECK(!HAS_EXTENSION_MASK || holds(&l, field, LINE(7, 7, 7, 7, 7, 7)));

    const real *ones = LINE(1, 1, 1, 1, 1, 1), *unknown = LINE(-1, -2, -3, -4, -5, -6);
    CHECK(gives_times(&l, LINE(-1e-16f, -1, -1, -1, -1, 0), ones, LINE(-1e-16f, 1, 2, 2, 1, 0)));
    for (int slow = 0; slow < 5; slow++) {
        const real speed = (real)(const double[]){0, 1e-12, 1e-60, -1e-17, -5}[slow];
        CHECK(gives_times(&l, LINE(0, -1, -1, -1, -1, -7), LINE(1, 1, 1, speed, 1, 1), LINE(0, 1, 2, M, -1, -7)));
    }
    CHECK(gives_times(&l, LINE(0, -1, M, -1, -1, -1), ones, LINE(0, 1, M, -1, -1, -1)));
    CHECK(gives_times(&l, unknown, ones, unknown));
}

/* The mean error away from the centre, where the cosine has no value. LSMLIB's is 0.0026 at order 2. */
static double error_of_a_cosine(int order) {
    enum { N = 201 };
    static real phi[N * N], source[N * N], distance[N * N], field[N * N];
    for (int at = 0; at < N * N; at++) {
        const double x = at % N - 100, radius = hypot(x, at / N - 100);
        phi[at] = (real)(radius - 50);
        source[at] = (real)(radius > 0 ? x / radius : 0);
    }
    OK(EXTEND(computeExtensionFields2d, distance, (real *[]){field}, phi, (real *[]){source}, 1, NULL, NULL, order,
              (int[]){N, N}, unit));
    double sum = 0, count = 0;
    for (int at = 0; at < N * N; at++) {
        if (phi[at] > -40) sum += fabs(field[at] - source[at]), count++;
    }
    return sum / count;
}

int main(void) {
    for (int order = 1; order <= 2; order++) {
        check(NX * NY, order, computeDistanceFunction2d, solveEikonalEquation2d, computeExtensionFields2d);
        check(NODES, order, computeDistanceFunction3d, solveEikonalEquation3d, computeExtensionFields3d);
        for (int turn = 0; turn < 5; turn++) {
            check_lines((layout){.ndim = turn < 2 ? 2 : 3, .axis = turn < 2 ? turn : turn - 2, .order = order});
        }
    }
    printf("%.5f at order 1, %.5f at order 2\n", error_of_a_cosine(1), error_of_a_cosine(2));
    CHECK(error_of_a_cosine(2) < 0.0027 && error_of_a_cosine(2) < error_of_a_cosine(1));
    return 0;
}
