/* A level-set code's own parts: advection by WENO5 and RK3, and the baseline for redistancing. Arrays
 * have n nodes along each of `dims` axes, the first fastest, and lengths are in cells. */

#include <math.h>
#include <stdlib.h>
#include <string.h>

static inline double square(double x) { return x * x; }
static inline double larger(double a, double b) { return a > b ? a : b; }

/* The slope from five differences (G.-S. Jiang and D. Peng, 2000). */
static inline double weno(double a, double b, double c, double d, double e) {
    const double most = larger(larger(larger(a * a, b * b), larger(c * c, d * d)), e * e);
    const double least = 1e-6 * most + 1e-99;
    const double first = 0.1 / square(least + 13.0 / 12 * square(a - 2 * b + c) + 0.25 * square(a - 4 * b + 3 * c));
    const double second = 0.6 / square(least + 13.0 / 12 * square(b - 2 * c + d) + 0.25 * square(b - d));
    const double third = 0.3 / square(least + 13.0 / 12 * square(c - 2 * d + e) + 0.25 * square(3 * c - 4 * d + e));
    return (first * (2 * a - 7 * b + 11 * c) + second * (5 * c - b + 2 * d) + third * (2 * c + 5 * d - e)) /
           (6 * (first + second + third));
}

enum { GHOSTS = 3, LONGEST = 512 };

static int count(int dims, int n) { return dims == 2 ? n * n : n * n * n; }

/* The one-sided slopes along one axis at all nodes. Beyond the faces, phi is constant. */
static void slopes(int dims, int n, int axis, const double *phi, double *below, double *above) {
    const int stride = axis == 0 ? 1 : axis == 1 ? n : n * n;
    for (int line = 0; line < count(dims, n) / n; line++) {
        const int first = line % stride + line / stride * stride * n;
        double d[LONGEST + 2 * GHOSTS] = {0}, low[LONGEST], high[LONGEST], size = 0;
        for (int i = 0; i + 1 < n; i++) {
            d[GHOSTS + i] = phi[first + (i + 1) * stride] - phi[first + i * stride];
            size += fabs(d[GHOSTS + i]);
        }
        for (int i = 0; i < n && size > 0; i++) {
            low[i] = weno(d[i], d[i + 1], d[i + 2], d[i + 3], d[i + 4]);
            high[i] = weno(d[i + 5], d[i + 4], d[i + 3], d[i + 2], d[i + 1]);
        }
        for (int i = 0; i < n; i++) {
            below[first + i * stride] = size > 0 ? low[i] : 0;
            above[first + i * stride] = size > 0 ? high[i] : 0;
        }
    }
}

static const double kept[] = {0, 0.75, 1.0 / 3};

/* One step. `velocity` holds an array for each axis, and `steps` its factor in each of the three stages. */
void advect(int dims, int n, double *phi, const double *velocity, const double *steps) {
    const size_t nodes = (size_t)count(dims, n);
    double *old = malloc(4 * nodes * sizeof *old), *next = old + nodes, *below = next + nodes, *above = below + nodes;
    memcpy(old, phi, nodes * sizeof *phi);
    for (int stage = 0; stage < 3; stage++) {
        memcpy(next, phi, nodes * sizeof *phi);
        for (int axis = 0; axis < dims; axis++) {
            slopes(dims, n, axis, phi, below, above);
            for (size_t at = 0; at < nodes; at++) {
                const double way = steps[stage] * velocity[axis * nodes + at];
                next[at] -= way * (way > 0 ? below[at] : above[at]);
            }
        }
        for (size_t at = 0; at < nodes; at++) phi[at] = kept[stage] * old[at] + (1 - kept[stage]) * next[at];
    }
    free(old);
}

/* HCR-2's forcing at a node, which pulls it back to its first ratio to its neighbours across the contour. */
static double forcing(int dims, int n, int node, const double *first, const double *phi) {
    double then = 0, now = 0;
    for (int axis = 0, stride = 1; axis < dims; axis++, stride *= n) {
        for (int by = -1; by <= 1; by += 2) {
            const int index = node / stride % n + by, other = node + by * stride;
            if (index < 0 || index >= n || first[node] * first[other] >= 0) continue;
            if (phi[node] * phi[other] >= 0) return 0;
            then += first[other];
            now += phi[other];
        }
    }
    return then == 0 ? 0 : first[node] / then * now - phi[node];
}

/* Four RK3 steps of half a cell of the HCR-2 scheme, with the forcing's weight of 0.5 (D. Hartmann,
 * M. Meinke and W. Schroeder, 2010). Then phi is clamped to the band. */
void hcr2(int dims, int n, double *phi, double band) {
    const size_t nodes = (size_t)count(dims, n);
    double *first = malloc(5 * nodes * sizeof *first), *old = first + nodes, *rate = old + nodes;
    double *below = rate + nodes, *above = below + nodes;
    memcpy(first, phi, nodes * sizeof *phi);
    for (int stage = 0; stage < 4 * 3; stage++) {
        if (stage % 3 == 0) memcpy(old, phi, nodes * sizeof *phi);
        memset(rate, 0, nodes * sizeof *rate);
        for (int axis = 0; axis < dims; axis++) {
            slopes(dims, n, axis, phi, below, above);
            for (size_t at = 0; at < nodes; at++) {
                const double side = copysign(1, first[at]);
                rate[at] += square(larger(larger(side * below[at], -side * above[at]), 0));
            }
        }
        for (size_t at = 0; at < nodes; at++) {
            rate[at] = first[at] / sqrt(square(first[at]) + 1) * (1 - sqrt(rate[at]));
            if (fabs(first[at]) < 3) rate[at] += 0.5 * forcing(dims, n, (int)at, first, phi);
        }
        for (size_t at = 0; at < nodes; at++) {
            phi[at] = kept[stage % 3] * old[at] + (1 - kept[stage % 3]) * (phi[at] + 0.5 * rate[at]);
        }
    }
    for (size_t at = 0; at < nodes; at++) phi[at] = fmax(-band, fmin(band, phi[at]));
    free(first);
}
