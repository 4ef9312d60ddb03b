/* The LSMLIB entry points on a plane contour, where the answers are exact. */

#include "check.h"

#include <blockfmm_lsmlib.h>
#include <float.h>

typedef fmm_lsmlib_real real;
enum { NX = 12, NY = 5, NZ = 3, NODES = NX * NY * NZ };

static int near(real value, double expected) { return fabs(value - expected) < 1e-4; }

static void check(int nodes, int order, fmm_lsmlib_distance *distance_function,
                  fmm_lsmlib_eikonal *eikonal, fmm_lsmlib_extension *extension) {
    const real largest = (real)(sizeof(real) == sizeof(float) ? FLT_MAX : DBL_MAX);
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

    CHECK(extension(distance, fields, phi, sources, 1, mask, NULL, order, dims, dx) == 0);
    for (int at = 0; at < nodes; at++) {
        if (at % NX == 0) CHECK(distance[at] == largest && field[at] == largest);
        else CHECK(near(distance[at], phi[at] / 6) && near(field[at], at - at % NX + 4.25));
    }
    CHECK(extension(distance, fields, phi, sources, 1, NULL, excluded, order, dims, dx) == 0);
    for (int at = 0; at < nodes; at++) CHECK(near(field[at], at - at % NX + 5) && source[at] == at);

    CHECK(eikonal(time, speed, NULL, order, dims, dx) == 1 && strstr(fmm_last_error(), "speed is -5"));
    CHECK(time[1] == -1 && eikonal(time, speed, mask, order, dims, dx) == 0);
    for (int at = 0; at < nodes; at++) {
        const int i = at % NX;
        CHECK(i == 0 || i == NX - 1 ? time[at] == largest : near(time[at], 1 + 0.25 * abs(i - 3)));
    }

    CHECK(distance_function(distance, phi, NULL, 3, dims, dx) == 2);
    CHECK(eikonal(time, speed, NULL, 0, dims, dx) == 2);
    CHECK(extension(distance, fields, phi, sources, 1, NULL, NULL, -1, dims, dx) == 2);
    CHECK(distance_function(NULL, phi, NULL, order, dims, dx) == 1);
    CHECK(eikonal(time, speed, NULL, order, NULL, dx) == 1);
    CHECK(extension(distance, NULL, phi, sources, 1, NULL, NULL, order, dims, dx) == 1);
    dims[1] = -4;
    CHECK(distance_function(distance, phi, NULL, order, dims, dx) == 1 && near(distance[1], phi[1] / 6));
}

int main(void) {
    for (int order = 1; order <= 2; order++) {
        check(NX * NY, order, computeDistanceFunction2d, solveEikonalEquation2d, computeExtensionFields2d);
        check(NODES, order, computeDistanceFunction3d, solveEikonalEquation3d, computeExtensionFields3d);
    }
    return 0;
}
