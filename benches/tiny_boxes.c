/* tiny_boxes THREADS times a shell round a sphere of radius 20 in 64^3, as one box for each node, with put
 * and get. Each rank has a slab of the shell. Prints the seconds and the number of boxes. */

#include "../tests/c/check.h"

#include <blockfmm_mpi.h>

enum { N = 64, NODES = N * N * N, ROUNDS = 15 };

int main(int given, char **arguments) {
    static int64_t first[NODES][3], size[NODES][3];
    static double phi[NODES];
    int rank, ranks;
    MPI_Init(NULL, NULL);
    MPI_Comm_rank(MPI_COMM_WORLD, &rank);
    MPI_Comm_size(MPI_COMM_WORLD, &ranks);
    int64_t count = 0;
    for (int64_t at = 0; at < NODES; at++) {
        const int64_t node[] = {at % N, at / N % N, at / N / N};
        const double distance = hypot(hypot((double)node[0] - 31.3, (double)node[1] - 31.6), (double)node[2] - 31.5) - 20;
        if (fabs(distance) > 5.4) continue;
        for (int a = 0; a < 3; a++) first[count][a] = node[a], size[count][a] = 1;
        phi[count++] = 1.5 * distance;
    }
    const int64_t from = count * rank / ranks, own = count * (rank + 1) / ranks - from;

    fmm_solver *solver = NULL;
    OK(fmm_create(&solver, 3, (int64_t[]){N, N, N}, (double[]){1, 1, 1}));
    CHECK(given == 2);
    OK(fmm_set_threads(solver, atoi(arguments[1])));
    OK(fmm_set_order(solver, 2));
    OK(fmm_set_interface(solver, FMM_INTERFACE_CLOSEST));
    OK(fmm_mpi_attach_boxes(solver, MPI_COMM_WORLD));
    OK(fmm_set_boxes(solver, own, first[from], size[from]));
    double least = INFINITY, result;
    for (int round = 0; round < ROUNDS; round++) {
        MPI_Barrier(MPI_COMM_WORLD);
        const double began = MPI_Wtime();
        for (int64_t box = 0; box < own; box++) OK(fmm_put_box(solver, box, FMM_ARRAY_PHI, phi + from + box, NULL));
        OK(fmm_run_boxes(solver, FMM_JOB_REDISTANCE));
        for (int64_t box = 0; box < own; box++) OK(fmm_get_box(solver, box, FMM_ARRAY_PHI, &result, NULL));
        MPI_Barrier(MPI_COMM_WORLD);
        least = fmin(least, MPI_Wtime() - began);
    }
    if (rank == 0) printf("%g %ld\n", least, (long)count);
    fmm_free(solver);
    MPI_Finalize();
    return 0;
}
