/* Each call makes a solver of its own and works on copies, so a failure changes no array, and
 * outputs may be the same arrays as inputs. */

#include "blockfmm_lsmlib.h"

#include <blockfmm.h>
#include <float.h>
#include <stdlib.h>
#include <string.h>

typedef fmm_lsmlib_real real;

#ifdef BLOCKFMM_LSMLIB_FLOAT
#define LARGEST FLT_MAX
#define FOR_REAL(function) function##_f32
#else
#define LARGEST DBL_MAX
#define FOR_REAL(function) function
#endif

enum { SUCCESS, FAILURE, BAD_ORDER };

/* LSMLIB's tolerance: a time this close to 0 is known, and a speed below it is a wall. */
#define NEARLY_ZERO 1e-11
/* The limits of blockfmm: on a known time, and on a speed. */
#define LATEST_KNOWN 1e30
#define FASTEST 1e50

typedef struct {
    fmm_solver *solver;
    int ndim;
    size_t size[3], nodes;
    double longest_cell;
    /* Room for the results, one array after another, and for a flag at each node. */
    real *work;
    int32_t *flags;
} grid;

/* What the distance and the extension start from. */
typedef struct {
    const real *phi, *mask, *extension_mask;
    real **sources;
    int count;
} contour;

static int require(int condition, const char *message) {
    if (!condition) fmm_reject(NULL, message);
    return condition;
}

static void *allocate(size_t count, size_t bytes) {
    void *memory = calloc(count, bytes);
    require(memory != NULL, "out of memory for a copy of the arrays");
    return memory;
}

static int is_masked(const real *mask, size_t node) { return mask && mask[node] < 0; }

static int open_grid(grid *g, int ndim, const int *dims, const real *dx, int order, size_t arrays) {
    int64_t size[3];
    double spacing[3];
    if (!require(dims && dx, "dims or dx is NULL")) return 0;
    g->ndim = ndim;
    g->nodes = 1;
    for (int a = 0; a < ndim; a++) {
        size[a] = dims[a];
        spacing[a] = dx[a];
        g->size[a] = (size_t)dims[a];
        g->nodes *= g->size[a];
        if (dx[a] > g->longest_cell) g->longest_cell = dx[a];
    }
    return fmm_create(&g->solver, ndim, size, spacing) == FMM_OK &&
           fmm_set_order(g->solver, order) == FMM_OK &&
           (g->work = allocate(g->nodes, arrays * sizeof(real))) != NULL &&
           (g->flags = allocate(g->nodes, sizeof *g->flags)) != NULL;
}

static int close_grid(grid *g, int succeeded) {
    fmm_free(g->solver);
    free(g->work);
    free(g->flags);
    return succeeded ? SUCCESS : FAILURE;
}

static int is_order(int order) {
    return require(order == 1 || order == 2,
                   "order must be 1 or 2; if it is, the caller may be written for another release "
                   "of LSMLIB than this library serves");
}

/* By its bits, since this file may be compiled with -ffast-math or run with traps on. */
static int is_finite(const real *value) {
#ifdef BLOCKFMM_LSMLIB_FLOAT
    const uint32_t exponent = 0x7f800000u;
    uint32_t bits;
#else
    const uint64_t exponent = 0x7ff0000000000000u;
    uint64_t bits;
#endif
    memcpy(&bits, value, sizeof bits);
    return (bits & exponent) != exponent;
}

/* Whether the contour lies between a node and a neighbour that is `masked`, or is not. It also
 * does if it passes through the one of the two that is masked. */
static int faces_contour(const grid *g, const contour *c, size_t node, int masked) {
    size_t step = 1;
    for (int a = 0; a < g->ndim && is_finite(&c->phi[node]); step *= g->size[a++]) {
        const size_t index = node / step % g->size[a];
        for (int side = 0; side < 2; side++) {
            if (index == (side ? g->size[a] - 1 : 0)) continue;
            const size_t other = side ? node + step : node - step;
            if (is_masked(c->mask, other) != masked || !is_finite(&c->phi[other])) continue;
            const real own = c->phi[node], next = c->phi[other];
            if ((own < 0 && next > 0) || (own > 0 && next < 0)) return 1;
            if ((own == 0 && is_masked(c->mask, node)) || (next == 0 && masked)) return 1;
        }
    }
    return 0;
}

typedef int predicate(const grid *g, const contour *c, size_t node);

static int is_wall(const grid *g, const contour *c, size_t node) {
    (void)g;
    return is_masked(c->mask, node);
}

static int is_deep_wall(const grid *g, const contour *c, size_t node) {
    return is_masked(c->mask, node) && !faces_contour(g, c, node, 0);
}

static int is_excluded(const grid *g, const contour *c, size_t node) {
    int excluded = is_masked(c->extension_mask, node);
    for (int f = 0; f < c->count && is_wall(g, c, node); f++) excluded |= !is_finite(&c->sources[f][node]);
    return excluded;
}

static int is_on_front(const grid *g, const contour *c, size_t node) {
    return !is_masked(c->mask, node) &&
           (c->phi[node] == 0 || faces_contour(g, c, node, 0) || faces_contour(g, c, node, 1));
}

static int set_flags(const grid *g, int (*setter)(fmm_solver *, const int32_t *, const int64_t *),
                     const contour *c, predicate *holds) {
    for (size_t i = 0; i < g->nodes; i++) g->flags[i] = holds(g, c, i);
    return setter(g->solver, g->flags, NULL) == FMM_OK;
}

/* `arrays` holds the fields and then phi. */
static int march(const grid *g, real **arrays, int count) {
    return (count == 0 || FOR_REAL(fmm_extend)(g->solver, arrays[count], NULL, count, arrays, NULL) >= 0) &&
           FOR_REAL(fmm_redistance)(g->solver, arrays[count], NULL) >= 0;
}

/* LSMLIB counts a crossing into a masked node, but no front leaves that node. So a first pass finds
 * the values beside the contour with such nodes open, and the march then starts from those. */
static int start_at_masked_crossings(const grid *g, const contour *c, real **arrays) {
    int any = 0;
    for (size_t i = 0; !any && i < g->nodes; i++) any = is_wall(g, c, i) && !is_deep_wall(g, c, i);
    if (!any) return 1;
    return set_flags(g, fmm_set_mask, c, is_deep_wall) &&
           fmm_set_band(g->solver, 2 * g->longest_cell, FMM_OUTSIDE_KEEP) == FMM_OK &&
           march(g, arrays, c->count) &&
           fmm_set_band(g->solver, DBL_MAX, FMM_OUTSIDE_CLAMP) == FMM_OK &&
           set_flags(g, fmm_set_fixed, c, is_on_front);
}

static int extension(int ndim, real *distance, real **fields, contour c, int order,
                     const int *dims, const real *dx) {
    grid g = {0};
    const int count = c.count;
    if (!is_order(order)) return BAD_ORDER;
    int ok = require(distance && c.phi, "distance or phi is NULL") &&
             require(count >= 0, "the number of fields is negative");
    for (int f = 0; ok && f < count; f++) {
        ok = require(fields && c.sources && fields[f] && c.sources[f], "a field or its source is NULL");
    }
    real **copies = ok ? allocate((size_t)count + 1, sizeof *copies) : NULL;
    ok = copies && open_grid(&g, ndim, dims, dx, order, (size_t)count + 1);
    for (int f = 0; ok && f <= count; f++) {
        const real *from = f < count ? c.sources[f] : c.phi;
        copies[f] = memcpy(g.work + (size_t)f * g.nodes, from, g.nodes * sizeof(real));
    }
    if (count > 0 && (c.mask || c.extension_mask)) {
        ok = ok && set_flags(&g, fmm_set_extension_mask, &c, is_excluded);
    }
    if (c.mask) {
        ok = ok && start_at_masked_crossings(&g, &c, copies) && set_flags(&g, fmm_set_mask, &c, is_wall);
    }
    ok = ok && march(&g, copies, count);
    for (size_t i = 0; ok && i < g.nodes; i++) {
        const int masked = is_masked(c.mask, i);
        distance[i] = masked ? LARGEST : copies[count][i];
        for (int f = 0; f < count; f++) fields[f][i] = masked ? LARGEST : copies[f][i];
    }
    free(copies);
    return close_grid(&g, ok);
}

static int is_barrier(const real *speed, const real *mask, size_t node) {
    return is_masked(mask, node) || speed[node] < NEARLY_ZERO;
}

static int eikonal(int ndim, real *phi, const real *speed, const real *mask, int order,
                   const int *dims, const real *dx) {
    grid g = {0};
    if (!is_order(order)) return BAD_ORDER;
    int ok = require(phi && speed, "phi or speed is NULL") && open_grid(&g, ndim, dims, dx, order, 1);
    const real fastest = (real)(LARGEST < FASTEST ? LARGEST : FASTEST);
    /* A known time that is huge stays, and no front passes it. */
    for (size_t i = 0; ok && i < g.nodes; i++) {
        const int closed = is_barrier(speed, mask, i) || phi[i] >= LATEST_KNOWN;
        g.work[i] = closed ? 0 : speed[i] > fastest ? fastest : speed[i];
    }
    ok = ok && FOR_REAL(fmm_set_speed)(g.solver, g.work, NULL) == FMM_OK &&
         fmm_set_unreached(g.solver, -1) == FMM_OK;
    for (size_t i = 0; ok && i < g.nodes; i++) {
        const int unknown = g.work[i] == 0 || phi[i] <= -NEARLY_ZERO;
        g.work[i] = unknown ? -1 : phi[i] < 0 ? 0 : phi[i];
    }
    if (ok) {
        const int status = FOR_REAL(fmm_solve_known)(g.solver, g.work, NULL);
        ok = status == FMM_OK || status == FMM_ERROR_NO_SOURCE;
    }
    for (size_t i = 0; ok && i < g.nodes; i++) {
        if (is_barrier(speed, mask, i)) phi[i] = LARGEST;
        else if (phi[i] <= -NEARLY_ZERO && g.work[i] >= 0) phi[i] = g.work[i];
    }
    return close_grid(&g, ok);
}

#if BLOCKFMM_LSMLIB_RELEASE == 10
#define EXTENSION_MASK NULL
#else
#define EXTENSION_MASK extension_mask
#endif

#define ENTRY_POINTS(N)                                                                            \
    int computeDistanceFunction##N##d(real *distance, real *phi, real *mask, int order, int *dims, \
                                      real *dx) {                                                  \
        const contour c = {phi, mask, NULL, NULL, 0};                                              \
        return extension(N, distance, NULL, c, order, dims, dx);                                   \
    }                                                                                              \
    int solveEikonalEquation##N##d(real *phi, real *speed, real *mask, int order, int *dims,       \
                                   real *dx) {                                                     \
        return eikonal(N, phi, speed, mask, order, dims, dx);                                      \
    }                                                                                              \
    int computeExtensionFields##N##d(real *distance, real **fields, real *phi,                     \
                                     BLOCKFMM_LSMLIB_SOURCES, int order, int *dims, real *dx) {    \
        const contour c = {phi, mask, EXTENSION_MASK, sources, count};                             \
        return extension(N, distance, fields, c, order, dims, dx);                                 \
    }

ENTRY_POINTS(2)
ENTRY_POINTS(3)
