/* Times case 1 and the band at 256^3, cut along the last axis: ranks THREADS.
 * Prints the seconds, restarts, messages, bytes and resident bytes of rank 0 for each. */

#include "../tests/c/check.h"

#include <blockfmm_mpi.h>

enum { N = 256, ROUNDS = 9 };

int main(int count, char **arguments) {
    int provided, rank, ranks;
    MPI_Comm cartesian;
    MPI_Init_thread(NULL, NULL, MPI_THREAD_FUNNELED, &provided);
    MPI_Comm_size(MPI_COMM_WORLD, &ranks);
    MPI_Cart_create(MPI_COMM_WORLD, 3, (int[]){1, 1, ranks}, (int[]){0, 0, 0}, 0, &cartesian);
    MPI_Comm_rank(cartesian, &rank);
    CHECK(count == 2 && N % ranks == 0);

    const size_t nodes = (size_t)N * N * N / (size_t)ranks;
    const double h = 1.0 / N, low = 0.5 * h - 0.5, origin[] = {low, low, low + (double)rank / ranks};
    double *given = doubles(nodes), *out = doubles(nodes);
    for (int band = 0; band < 2; band++) {
        for (size_t at = 0; at < nodes; at++) {
            const double x = low + h * (double)(at % N), y = low + h * (double)(at / N % N);
            const double z = origin[2] + h * (double)(at / N / N);
            const double bumps = 0.03 * sin(25 * x) * sin(25 * y) * sin(25 * z);
            given[at] = out[at] = band ? hypot(hypot(x - 0.03, y + 0.02), z) - 0.3 + bumps : 1;
        }
        const long before = process_status("VmRSS:");
        fmm_solver *solver = NULL;
        OK(fmm_create(&solver, 3, (int64_t[]){N, N, N / ranks}, (double[]){h, h, h}));
        OK(fmm_mpi_attach(solver, cartesian));
        OK(fmm_set_threads(solver, atoi(arguments[1])));
        OK(fmm_set_origin(solver, origin));
        OK(fmm_add_source(solver, (double[]){0, 0, 0}, 0));
        OK(fmm_set_band(solver, band ? 6 * h : INFINITY, FMM_OUTSIDE_CLAMP));
        double least = INFINITY;
        for (int round = 0; round < ROUNDS; round++) {
            memcpy(out, given, nodes * sizeof *out);
            MPI_Barrier(cartesian);
            const double began = MPI_Wtime();
            if (!band) OK(fmm_set_speed(solver, given, NULL));
            OK(band ? fmm_redistance(solver, out, NULL) : fmm_solve(solver, out, NULL));
            MPI_Barrier(cartesian);
            least = fmin(least, MPI_Wtime() - began);
        }
        if (rank == 0) {
            printf("%g %ld %ld %ld %ld\n", least, (long)statistic(solver, FMM_STAT_RESTARTS),
                   (long)statistic(solver, FMM_STAT_MESSAGES), (long)statistic(solver, FMM_STAT_BYTES),
                   1024 * (process_status("VmRSS:") - before));
        }
        fmm_free(solver);
    }
    MPI_Finalize();
    return 0;
}
