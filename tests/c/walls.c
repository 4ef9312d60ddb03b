/* Under mpirun: the wall distance round a wing has the bits of one process, however the solver is attached. */

#include "wing.h"

#include <blockfmm_mpi.h>

int main(int argc, char **argv) {
    int rank, ranks;
    MPI_Init(&argc, &argv);
    MPI_Comm_rank(MPI_COMM_WORLD, &rank);
    MPI_Comm_size(MPI_COMM_WORLD, &ranks);
    /* The outer layer has no facets. */
    const int layers = 2 - ranks % 2, along = ranks == 8 ? 2 : 1;
    const wing mesh = {ranks / layers / along, along, layers, 12};
    for (int turn = 0; turn < 4; turn++) {
        const int is_periodic = turn % 2, by_faces = turn / 2;
        int dims[] = {0, 0, 0}, periods[] = {0, 0, is_periodic};
        MPI_Comm cartesian;
        MPI_Dims_create(ranks, 3, dims);
        MPI_Cart_create(MPI_COMM_WORLD, 3, dims, periods, 0, &cartesian);
        fmm_solver *solver = NULL, *whole = NULL;
        const double spacing[] = {1, 1, SPAN / 4};
        OK(fmm_create(&solver, 3, (int64_t[]){1, 1, by_faces ? 4 / dims[2] : 4}, spacing));
        OK(fmm_create(&whole, 3, (int64_t[]){1, 1, 4}, spacing));
        OK(fmm_set_periodic(solver, 2, is_periodic));
        OK(fmm_set_periodic(whole, 2, is_periodic));
        OK(by_faces ? fmm_mpi_attach(solver, cartesian) : fmm_mpi_attach_boxes(solver, MPI_COMM_WORLD));
        set_blocks(solver, mesh, rank, rank + 1);
        set_blocks(whole, mesh, 0, ranks);

        double positions[3 * POSITIONS];
        answers found;
        block_positions(mesh, rank, positions);
        const int64_t count = rank == turn && ranks > 1 ? 0 : POSITIONS;
        OK(fmm_surface_query_ranks(solver, count, positions, found.distances, NULL, found.facets, found.ranks));
        if (count > 0) check_block(whole, mesh, rank, &found);

        /* Beyond the wing's end an image is nearer than the wing. */
        const double beyond[] = {0.1, 0.3, 1.3 * SPAN};
        double distance = 0, expected = 0;
        OK(fmm_surface_query_ranks(solver, 1, beyond, &distance, NULL, NULL, NULL));
        OK(fmm_surface_query(whole, 1, beyond, &expected, NULL, NULL));
        CHECK(distance == expected && (distance < 1) == is_periodic);
        fmm_free(solver);
        fmm_free(whole);
        MPI_Comm_free(&cartesian);
    }
    MPI_Finalize();
    return 0;
}
