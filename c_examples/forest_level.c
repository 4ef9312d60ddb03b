/* Redistances a circle on the finest level of a p4est forest: one box for each leaf, on p4est's own
 * partition. Run it under mpirun on any number of ranks. */

#include <blockfmm_mpi.h>
#include <math.h>
#include <p4est_extended.h>
#include <stdio.h>
#include <stdlib.h>

enum { LEVEL = 6, EDGE = 8, NODES = EDGE << LEVEL };
static const double h = 1.0 / NODES;

static double exact(double x, double y) { return hypot(x - 0.52, y - 0.47) - 0.3; }

static void check(int status) {
    if (status >= 0) return;
    fprintf(stderr, "%s\n", fmm_last_error());
    MPI_Abort(MPI_COMM_WORLD, 1);
}

static int is_near_circle(p4est_t *forest, p4est_topidx_t tree, p4est_quadrant_t *leaf) {
    const double side = ldexp(1, -leaf->level), root = P4EST_ROOT_LEN;
    (void)forest, (void)tree;
    return leaf->level < LEVEL && fabs(exact(leaf->x / root + side / 2, leaf->y / root + side / 2)) < side;
}

static double exact_at(const int64_t *first, int node) {
    return exact((first[0] + node % EDGE + 0.5) * h, (first[1] + node / EDGE + 0.5) * h);
}

int main(void) {
    MPI_Init(NULL, NULL);
    p4est_init(NULL, SC_LP_ERROR);
    p4est_connectivity_t *square = p4est_connectivity_new_unitsquare();
    p4est_t *forest = p4est_new_ext(MPI_COMM_WORLD, square, 0, 2, 1, 0, NULL, NULL);
    p4est_refine(forest, 1, is_near_circle, NULL);
    p4est_balance(forest, P4EST_CONNECT_FULL, NULL);
    p4est_partition(forest, 0, NULL);

    sc_array_t *leaves = &p4est_tree_array_index(forest->trees, 0)->quadrants;
    int64_t(*first)[2] = malloc((leaves->elem_count + 1) * sizeof *first), count = 0;
    int64_t(*size)[2] = malloc((leaves->elem_count + 1) * sizeof *size);
    if (!first || !size) MPI_Abort(MPI_COMM_WORLD, 1);
    for (size_t i = 0; i < leaves->elem_count; i++) {
        const p4est_quadrant_t *leaf = p4est_quadrant_array_index(leaves, i);
        if (leaf->level != LEVEL) continue;
        first[count][0] = EDGE * (leaf->x / P4EST_QUADRANT_LEN(LEVEL));
        first[count][1] = EDGE * (leaf->y / P4EST_QUADRANT_LEN(LEVEL));
        size[count][0] = size[count][1] = EDGE;
        count++;
    }

    fmm_solver *solver = NULL;
    check(fmm_create(&solver, 2, (int64_t[]){NODES, NODES}, (double[]){h, h}));
    check(fmm_mpi_attach_boxes(solver, forest->mpicomm));
    check(fmm_set_order(solver, 2));
    check(fmm_set_interface(solver, FMM_INTERFACE_CLOSEST));
    check(fmm_set_boxes(solver, count, first[0], size[0]));
    double phi[EDGE * EDGE], error = 0;
    for (int64_t box = 0; box < count; box++) {
        for (int node = 0; node < EDGE * EDGE; node++) phi[node] = expm1(3 * exact_at(first[box], node));
        check(fmm_put_box(solver, box, FMM_ARRAY_PHI, phi, NULL));
    }
    check(fmm_run_boxes(solver, FMM_JOB_REDISTANCE));
    for (int64_t box = 0; box < count; box++) {
        check(fmm_get_box(solver, box, FMM_ARRAY_PHI, phi, NULL));
        for (int node = 0; node < EDGE * EDGE; node++) {
            const double distance = exact_at(first[box], node);
            if (fabs(distance) < 4 * h) error = fmax(error, fabs(phi[node] - distance) / h);
        }
    }
    fmm_free(solver);

    MPI_Allreduce(MPI_IN_PLACE, &error, 1, MPI_DOUBLE, MPI_MAX, MPI_COMM_WORLD);
    MPI_Allreduce(MPI_IN_PLACE, &count, 1, MPI_INT64_T, MPI_SUM, MPI_COMM_WORLD);
    if (forest->mpirank == 0) {
        printf("%ld boxes; the largest error within 4 cells is %.17g cells\n", (long)count, error);
    }
    free(first);
    free(size);
    p4est_destroy(forest);
    p4est_connectivity_destroy(square);
    MPI_Finalize();
    return error > 0.05;
}
