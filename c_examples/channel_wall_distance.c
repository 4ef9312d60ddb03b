/* The wall distance for a turbulence model: a periodic channel with a round rib on its floor, on
 * a grid that is stretched towards both walls. */

#include "picture.h"

#include <blockfmm.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum { NX = 384, NY = 129, ROWS = 192 };
static const double LENGTH = 4, RIB_X = 0.6, RIB_RADIUS = 0.4;

static void check(int status) {
    if (status >= 0) return;
    fprintf(stderr, "blockfmm: %s\n", fmm_last_error());
    exit(EXIT_FAILURE);
}

static double exact_distance(double x, double y) {
    const double rib = hypot(remainder(x - RIB_X, LENGTH), y + 1) - RIB_RADIUS;
    return fmin(rib, 1 - fabs(y));
}

int main(void) {
    static double y[NY], distance[NY][NX], picture[ROWS][NX];
    const double dx = LENGTH / NX;
    for (int j = 0; j < NY; j++) y[j] = tanh(2 * (2.0 * j / (NY - 1) - 1)) / tanh(2);

    /* Any function that is 0 on the walls and positive in the fluid will do. */
    for (int j = 0; j < NY; j++) {
        for (int i = 0; i < NX; i++) {
            const double x = remainder(i * dx - RIB_X, LENGTH);
            const double rib = x * x + (y[j] + 1) * (y[j] + 1) - RIB_RADIUS * RIB_RADIUS;
            distance[j][i] = j == 0 || j == NY - 1 ? fmin(rib, 0) : rib;
        }
    }

    fmm_solver *solver = NULL;
    check(fmm_create(&solver, 2, (int64_t[]){NX, NY}, (double[]){dx, 1}));
    check(fmm_set_periodic(solver, 0, 1));
    check(fmm_set_coordinates(solver, 1, y));
    check(fmm_set_order(solver, 2));
    check(fmm_redistance(solver, &distance[0][0], NULL));

    double worst = 0;
    for (int j = 0; j < NY; j++) {
        for (int i = 0; i < NX; i++) {
            const double exact = exact_distance(i * dx, y[j]);
            if (exact >= 0) worst = fmax(worst, fabs(distance[j][i] - exact));
        }
    }
    const double widest = y[NY / 2 + 1] - y[NY / 2];
    printf("largest error: %.2f of the widest cell\n", worst / widest);

    for (int row = 0; row < ROWS; row++) {
        double positions[NX][2];
        for (int i = 0; i < NX; i++) {
            positions[i][0] = i * dx;
            positions[i][1] = (2 * row + 1.0) / ROWS - 1;
        }
        check(fmm_sample(solver, &distance[0][0], NULL, NX, positions[0], picture[row], NULL));
    }
    fmm_free(solver);
    if (write_picture("channel_wall_distance.png", picture[0], NX, ROWS, 0.1)) return EXIT_FAILURE;
    return worst < 0.5 * widest ? EXIT_SUCCESS : EXIT_FAILURE;
}
