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

typedef struct {
    fmm_solver *solver;
    size_t nodes;
    /* Room for the results, one array after another. */
    real *work;
} grid;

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

static int set_mask(const grid *g, int (*setter)(fmm_solver *, const int32_t *, const int64_t *),
                    const real *mask) {
    if (!mask) return 1;
    int32_t *flags = allocate(g->nodes, sizeof *flags);
    if (!flags) return 0;
    for (size_t i = 0; i < g->nodes; i++) flags[i] = is_masked(mask, i);
    const int status = setter(g->solver, flags, NULL);
    free(flags);
    return status == FMM_OK;
}

static int open_grid(grid *g, int ndim, const int *dims, const real *dx, int order,
                     const real *mask, size_t arrays) {
    int64_t size[3];
    double spacing[3];
    if (!require(dims && dx, "dims or dx is NULL")) return 0;
    for (int a = 0; a < ndim; a++) {
        size[a] = dims[a];
        spacing[a] = dx[a];
        g->nodes *= (size_t)dims[a];
    }
    return fmm_create(&g->solver, ndim, size, spacing) == FMM_OK &&
           fmm_set_order(g->solver, order) == FMM_OK && set_mask(g, fmm_set_mask, mask) &&
           (g->work = allocate(g->nodes, arrays * sizeof(real))) != NULL;
}

static int close_grid(grid *g, int succeeded) {
    fmm_free(g->solver);
    free(g->work);
    return succeeded ? SUCCESS : FAILURE;
}

static int is_order(int order) { return require(order == 1 || order == 2, "order must be 1 or 2"); }

static int extension(int ndim, real *distance, real **fields, const real *phi, real **sources,
                     int count, const real *mask, const real *extension_mask, int order,
                     const int *dims, const real *dx) {
    grid g = {NULL, 1, NULL};
    if (!is_order(order)) return BAD_ORDER;
    int ok = require(distance && phi, "distance or phi is NULL") &&
             require(count >= 0, "the number of fields is negative");
    for (int f = 0; ok && f < count; f++) {
        ok = require(fields && sources && fields[f] && sources[f], "a field or its source is NULL");
    }
    real **copies = ok ? allocate((size_t)count + 1, sizeof *copies) : NULL;
    ok = copies && open_grid(&g, ndim, dims, dx, order, mask, (size_t)count + 1) &&
         set_mask(&g, fmm_set_extension_mask, extension_mask);
    for (int f = 0; ok && f <= count; f++) {
        const real *from = f < count ? sources[f] : phi;
        copies[f] = memcpy(g.work + (size_t)f * g.nodes, from, g.nodes * sizeof(real));
    }
    ok = ok && (count == 0 || FOR_REAL(fmm_extend)(g.solver, phi, NULL, count, copies, NULL) >= 0) &&
         FOR_REAL(fmm_redistance)(g.solver, copies[count], NULL) >= 0;
    for (size_t i = 0; ok && i < g.nodes; i++) {
        const int masked = is_masked(mask, i);
        distance[i] = masked ? LARGEST : copies[count][i];
        for (int f = 0; f < count; f++) fields[f][i] = masked ? LARGEST : copies[f][i];
    }
    free(copies);
    return close_grid(&g, ok);
}

static int eikonal(int ndim, real *phi, const real *speed, const real *mask, int order,
                   const int *dims, const real *dx) {
    grid g = {NULL, 1, NULL};
    if (!is_order(order)) return BAD_ORDER;
    int ok = require(phi && speed, "phi or speed is NULL") &&
             open_grid(&g, ndim, dims, dx, order, NULL, 1);
    /* A masked node is a barrier, whatever speed it holds. */
    for (size_t i = 0; ok && i < g.nodes; i++) g.work[i] = is_masked(mask, i) ? 0 : speed[i];
    ok = ok && FOR_REAL(fmm_set_speed)(g.solver, g.work, NULL) == FMM_OK;
    for (size_t i = 0; ok && i < g.nodes; i++) g.work[i] = g.work[i] > 0 ? phi[i] : -1;
    ok = ok && FOR_REAL(fmm_solve_known)(g.solver, g.work, NULL) == FMM_OK;
    if (ok) memcpy(phi, g.work, g.nodes * sizeof(real));
    return close_grid(&g, ok);
}

#define ENTRY_POINTS(N)                                                                            \
    int computeDistanceFunction##N##d(real *distance, real *phi, real *mask, int order, int *dims, \
                                      real *dx) {                                                  \
        return extension(N, distance, NULL, phi, NULL, 0, mask, NULL, order, dims, dx);            \
    }                                                                                              \
    int solveEikonalEquation##N##d(real *phi, real *speed, real *mask, int order, int *dims,       \
                                   real *dx) {                                                     \
        return eikonal(N, phi, speed, mask, order, dims, dx);                                      \
    }                                                                                              \
    int computeExtensionFields##N##d(real *distance, real **fields, real *phi, real **sources,     \
                                     int count, real *mask, real *extension_mask, int order,       \
                                     int *dims, real *dx) {                                        \
        return extension(N, distance, fields, phi, sources, count, mask, extension_mask, order,    \
                         dims, dx);                                                                \
    }

ENTRY_POINTS(2)
ENTRY_POINTS(3)
