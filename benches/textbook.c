/* Two baselines, written as a code would that has no library: the fast marching method at order 1 with one
 * binary heap, and pseudo-time redistancing by WENO5 and RK3 in a band. Lengths are in cells, arrays
 * have the first index fastest, and each function returns its seconds. */

#include <math.h>
#include <omp.h>
#include <stdlib.h>
#include <string.h>

enum { FAR = -1, DONE = -2 };

typedef struct {
    int dims, n, stride[3], count, *heap, *place;
    double *time;
} march;

static void put(march *m, int at, int node) {
    m->heap[at] = node;
    m->place[node] = at;
}

static void rise(march *m, int at, int node) {
    for (; at > 0 && m->time[m->heap[(at - 1) / 2]] > m->time[node]; at = (at - 1) / 2) {
        put(m, at, m->heap[(at - 1) / 2]);
    }
    put(m, at, node);
}

static int take(march *m) {
    const int first = m->heap[0], last = m->heap[--m->count];
    int at = 0;
    for (int child = 1; child < m->count; at = child, child = 2 * at + 1) {
        if (child + 1 < m->count && m->time[m->heap[child + 1]] < m->time[m->heap[child]]) child++;
        if (m->time[m->heap[child]] >= m->time[last]) break;
        put(m, at, m->heap[child]);
    }
    put(m, at, last);
    m->place[first] = DONE;
    return first;
}

/* The node beyond a face, or -1. */
static int beyond(const march *m, int node, int face) {
    const int index = node / m->stride[face / 2] % m->n;
    if (face % 2) return index + 1 < m->n ? node + m->stride[face / 2] : -1;
    return index > 0 ? node - m->stride[face / 2] : -1;
}

/* Gives a node the root of the discrete equation, and `field` the mean of its upwind values. */
static void update(march *m, int node, double speed, double *field) {
    int from[3], count = 0;
    for (int axis = 0; axis < m->dims; axis++) {
        int best = -1;
        for (int face = 2 * axis; face < 2 * axis + 2; face++) {
            const int other = beyond(m, node, face);
            if (other >= 0 && m->place[other] == DONE && (best < 0 || m->time[other] < m->time[best])) best = other;
        }
        if (best < 0) continue;
        int at = count++;
        for (; at > 0 && m->time[from[at - 1]] > m->time[best]; at--) from[at] = from[at - 1];
        from[at] = best;
    }
    double root = INFINITY, sum = 0, squares = -1 / (speed * speed), weights = 0, carried = 0;
    int used = 0;
    for (; used < count && m->time[from[used]] < root; used++) {
        const double rise = m->time[from[used]] - m->time[from[0]];
        sum += rise;
        squares += rise * rise;
        root = m->time[from[0]] + (sum + sqrt(sum * sum - (used + 1) * squares)) / (used + 1);
    }
    if (root >= m->time[node]) return;
    for (int i = 0; field && i < used; i++) {
        weights += root - m->time[from[i]];
        carried += (root - m->time[from[i]]) * field[from[i]];
    }
    if (field) field[node] = carried / weights;
    m->time[node] = root;
    rise(m, m->place[node] == FAR ? m->count++ : m->place[node], node);
}

static void update_around(march *m, int node, const double *speed, double *field) {
    for (int face = 0; face < 2 * m->dims; face++) {
        const int other = beyond(m, node, face);
        if (other < 0 || m->place[other] == DONE || (speed && speed[other] == 0)) continue;
        update(m, other, speed ? speed[other] : 1, field);
    }
}

static march opened(int dims, int n, int nodes, double *time) {
    march m = {dims, n, {1, n, n * n}, 0, malloc(nodes * sizeof(int)), malloc(nodes * sizeof(int)), time};
    for (int node = 0; node < nodes; node++) {
        m.place[node] = FAR;
        time[node] = INFINITY;
    }
    return m;
}

static void finish(march *m, const double *speed, double *field) {
    while (m->count > 0) update_around(m, take(m), speed, field);
    free(m->heap);
    free(m->place);
}

double heap_solve(int dims, int n, const double *speed, int source, double *time) {
    const double began = omp_get_wtime();
    march m = opened(dims, n, dims == 2 ? n * n : n * n * n, time);
    time[source] = 0;
    rise(&m, m.count++, source);
    finish(&m, speed, NULL);
    return omp_get_wtime() - began;
}

/* From the linear start. The nodes beside the contour keep their field's values. */
double heap_redistance_and_extend(int dims, int n, double *phi, double *field) {
    const double began = omp_get_wtime();
    const int nodes = dims == 2 ? n * n : n * n * n;
    march m = opened(dims, n, nodes, malloc(nodes * sizeof(double)));
    for (int node = 0; node < nodes; node++) {
        double sum = 0;
        for (int axis = 0; axis < dims; axis++) {
            double most = 0;
            for (int face = 2 * axis; face < 2 * axis + 2; face++) {
                const int other = beyond(&m, node, face);
                if (other >= 0 && phi[other] * phi[node] < 0) most = fmax(most, 1 - phi[other] / phi[node]);
            }
            sum += most * most;
        }
        if (sum == 0) continue;
        m.time[node] = 1 / sqrt(sum);
        m.place[node] = DONE;
    }
    for (int node = 0; node < nodes; node++) {
        if (m.place[node] == DONE) update_around(&m, node, NULL, field);
    }
    finish(&m, NULL, field);
    for (int node = 0; node < nodes; node++) phi[node] = copysign(m.time[node], phi[node]);
    free(m.time);
    return omp_get_wtime() - began;
}

static inline double square(double x) { return x * x; }
static inline double larger(double a, double b) { return a > b ? a : b; }

static inline double weno(double a, double b, double c, double d, double e) {
    const double first = 0.1 / square(1e-6 + 13.0 / 12 * square(a - 2 * b + c) + 0.25 * square(a - 4 * b + 3 * c));
    const double second = 0.6 / square(1e-6 + 13.0 / 12 * square(b - 2 * c + d) + 0.25 * square(b - d));
    const double third = 0.3 / square(1e-6 + 13.0 / 12 * square(c - 2 * d + e) + 0.25 * square(3 * c - 4 * d + e));
    return (first * (2 * a - 7 * b + 11 * c) + second * (5 * c - b + 2 * d) + third * (2 * c + 5 * d - e)) /
           (6 * (first + second + third));
}

/* Godunov's square of the slope along one axis, on the side `side` of the contour. */
static inline double upwind_square(const double *phi, int stride, double side) {
    double d[6];
    for (int i = 0; i < 6; i++) d[i] = phi[(i - 2) * stride] - phi[(i - 3) * stride];
    const double below = side * weno(d[0], d[1], d[2], d[3], d[4]), above = side * weno(d[5], d[4], d[3], d[2], d[1]);
    return square(larger(larger(below, -above), 0));
}

/* Three steps of half a cell, on two threads, at the nodes within `band` that are three from the edge. */
double weno_steps(int dims, int n, double *phi, double band) {
    const double began = omp_get_wtime(), kept[] = {0, 0.75, 1.0 / 3};
    const int stride[] = {1, n, n * n}, nodes = dims == 2 ? n * n : n * n * n;
#pragma omp parallel num_threads(2)
    {
        const int share = nodes / omp_get_num_threads(), first = share * omp_get_thread_num();
        int *list = malloc(share * sizeof *list), count = 0;
        for (int node = first; node < first + share; node++) {
            if (fabs(phi[node]) >= band) continue;
            int inside = 1;
            for (int a = 0; a < dims; a++) inside &= (unsigned)(node / stride[a] % n - 3) < (unsigned)(n - 6);
            if (inside) list[count++] = node;
        }
        double *sign = malloc((3 * count + 1) * sizeof *sign), *old = sign + count, *next = old + count;
        for (int i = 0; i < count; i++) sign[i] = phi[list[i]] / sqrt(square(phi[list[i]]) + 1);
        for (int stage = 0; stage < 9; stage++) {
            for (int i = 0; i < count; i++) {
                const double *at = phi + list[i];
                double sum = 0;
                for (int a = 0; a < dims; a++) sum += upwind_square(at, stride[a], copysign(1, sign[i]));
                if (stage % 3 == 0) old[i] = *at;
                next[i] = kept[stage % 3] * old[i] + (1 - kept[stage % 3]) * (*at - 0.5 * sign[i] * (sqrt(sum) - 1));
            }
#pragma omp barrier
            for (int i = 0; i < count; i++) phi[list[i]] = next[i];
#pragma omp barrier
        }
        free(list);
        free(sign);
    }
    return omp_get_wtime() - began;
}
