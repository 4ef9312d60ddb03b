/* A swept wing in a mesh of blocks. Each block of the inner layer has its own part of the wall. */

#ifndef WING_H
#define WING_H

#include "check.h"

/* The blocks round the wing, along its span and outwards, and the faces along a block's edge. */
typedef struct {
    int around, along, layers, faces;
} wing;

enum { CELLS = 6, POSITIONS = CELLS * CELLS * CELLS };
static const double SPAN = 4;

/* From the shares of the way round the wing, along it, and out to the far field at 20 chords. */
static void wing_point(double around, double along, double out, double *point) {
    const double angle = 2 * acos(-1.0) * (around - floor(around)), height = 1e-4 * (pow(2e5, out) - 1);
    point[0] = (0.5 + height) * cos(angle) + 0.3 * SPAN * along * (1 - along);
    point[1] = (0.06 * (1 - 0.7 * cos(angle)) + height) * sin(angle) + 0.2 * point[0];
    point[2] = SPAN * along;
}

static int64_t facets_of(wing mesh, int block) {
    return block < mesh.around * mesh.along ? 2 * mesh.faces * mesh.faces : 0;
}

static void block_facets(wing mesh, int block, double *vertices) {
    static const int steps[6][2] = {{0, 0}, {1, 0}, {1, 1}, {0, 0}, {1, 1}, {0, 1}};
    for (int corner = 0; corner < 3 * facets_of(mesh, block); corner++) {
        const int i = block % mesh.around * mesh.faces + corner / 6 % mesh.faces + steps[corner % 6][0];
        const int j = block / mesh.around * mesh.faces + corner / 6 / mesh.faces + steps[corner % 6][1];
        wing_point((double)i / (mesh.around * mesh.faces), (double)j / (mesh.along * mesh.faces), 0,
                   vertices + 3 * corner);
    }
}

static void block_positions(wing mesh, int block, double *positions) {
    const int place[] = {block % mesh.around, block / mesh.around % mesh.along, block / mesh.around / mesh.along};
    for (int cell = 0; cell < POSITIONS; cell++) {
        wing_point((place[0] + (cell % CELLS + 0.5) / CELLS) / mesh.around,
                   (place[1] + (cell / CELLS % CELLS + 0.5) / CELLS) / mesh.along,
                   (place[2] + (cell / CELLS / CELLS + 0.5) / CELLS) / mesh.layers, positions + 3 * cell);
    }
}

/* Gives a solver the facets of the blocks from `first` up to `end`. */
static void set_blocks(fmm_solver *solver, wing mesh, int first, int end) {
    const int walled = mesh.around * mesh.along;
    const int64_t each = facets_of(mesh, 0), count = first < walled ? each * ((end < walled ? end : walled) - first) : 0;
    double *vertices = doubles(9 * (size_t)count + 1);
    for (int block = first; block < end && block < walled; block++) {
        block_facets(mesh, block, vertices + 9 * each * (block - first));
    }
    OK(fmm_set_threads(solver, 1));
    OK(fmm_set_surface_sign(solver, FMM_SIGN_NONE));
    OK(fmm_set_surface(solver, 3 * count, vertices, count, 3, NULL));
    free(vertices);
}

/* What a block has been told. */
typedef struct {
    double distances[POSITIONS];
    int32_t facets[POSITIONS], ranks[POSITIONS];
} answers;

/* `whole` has all facets, in the order of the ranks. */
static void check_block(fmm_solver *whole, wing mesh, int block, const answers *found) {
    static double positions[3 * POSITIONS];
    static answers expected;
    block_positions(mesh, block, positions);
    OK(fmm_surface_query(whole, POSITIONS, positions, expected.distances, NULL, expected.facets));
    for (int at = 0; at < POSITIONS; at++) {
        CHECK(found->distances[at] == expected.distances[at]);
        CHECK(found->ranks[at] * facets_of(mesh, 0) + found->facets[at] == expected.facets[at]);
    }
}

#endif
