/* Times the 6-cell band at 256^3: boxes THREADS ORDER SPACE CLAMPED START. With a SPACE of 0 it is one array.
 * Otherwise it is 512 boxes of 32^3 in the middle of SPACE^3, dealt to the ranks along Morton's curve, with
 * put and get. If CLAMPED is not 0, phi is clamped outside the band, as the last step leaves it. Prints the
 * seconds and the resident bytes, and the seconds to set 100,000 boxes. */

#include "../tests/c/check.h"

#include <blockfmm_mpi.h>

enum { N = 256, ROUNDS = 9, MANY = 100000 };

/* Every third bit of `number`, from bit `axis`. */
static int64_t unwoven(int64_t number, int axis) {
    int64_t index = 0;
    for (int bit = 0; bit < 8; bit++) index |= (number >> (3 * bit + axis) & 1) << bit;
    return index;
}

/* This rank's share of `count` cubes along the curve. Returns how many it has. */
static int64_t deal(int64_t count, int64_t edge, int64_t shift, int64_t *first, int64_t *size) {
    int rank, ranks;
    MPI_Comm_rank(MPI_COMM_WORLD, &rank);
    MPI_Comm_size(MPI_COMM_WORLD, &ranks);
    const int64_t from = count * rank / ranks, own = count * (rank + 1) / ranks - from;
    for (int64_t at = 0; at < 3 * own; at++) {
        first[at] = shift + edge * unwoven(from + at / 3, (int)(at % 3));
        size[at] = edge;
    }
    return own;
}

int main(int given, char **arguments) {
    static int64_t first[3 * MANY], size[3 * MANY];
    int provided, rank;
    MPI_Init_thread(NULL, NULL, MPI_THREAD_FUNNELED, &provided);
    MPI_Comm_rank(MPI_COMM_WORLD, &rank);
    CHECK(given == 6);
    const int64_t space = atoi(arguments[3]), whole = space ? space : N, shift = (whole - N) / 2;
    const int64_t edge = space ? 32 : N, nodes = edge * edge * edge;
    const int64_t count = deal(N * N * N / nodes, edge, shift, first, size);
    const double h = 1.0 / N, clamp = atoi(arguments[4]) ? 6 * h : INFINITY;
    double *phi = doubles((size_t)(count * nodes)), *out = doubles((size_t)(count * nodes));
    for (int64_t at = 0; at < count * nodes; at++) {
        const int64_t *low = first + 3 * (at / nodes), node[] = {at % edge, at / edge % edge, at / edge / edge % edge};
        double x[3];
        for (int a = 0; a < 3; a++) x[a] = ((double)(low[a] - shift + node[a]) + 0.5) * h - 0.5;
        const double bumps = 0.03 * sin(25 * x[0]) * sin(25 * x[1]) * sin(25 * x[2]);
        phi[at] = out[at] = hypot(hypot(x[0] - 0.03, x[1] + 0.02), x[2]) - 0.3 + bumps;
        phi[at] = out[at] = fmax(-clamp, fmin(phi[at], clamp));
    }

    const long before = process_status("VmRSS:");
    fmm_solver *solver = NULL;
    OK(fmm_create(&solver, 3, (int64_t[]){whole, whole, whole}, (double[]){h, h, h}));
    OK(fmm_set_threads(solver, atoi(arguments[1])));
    OK(fmm_set_order(solver, atoi(arguments[2])));
    OK(fmm_set_interface(solver, atoi(arguments[5])));
    OK(fmm_set_band(solver, 6 * h, FMM_OUTSIDE_CLAMP));
    if (space) OK(fmm_mpi_attach_boxes(solver, MPI_COMM_WORLD));
    if (space) OK(fmm_set_boxes(solver, count, first, size));
    double least = INFINITY, setting = 0;
    for (int round = 0; round < ROUNDS; round++) {
        memcpy(out, phi, (size_t)(count * nodes) * sizeof *out);
        MPI_Barrier(MPI_COMM_WORLD);
        const double began = MPI_Wtime();
        for (int64_t box = 0; space && box < count; box++) OK(fmm_put_box(solver, box, FMM_ARRAY_PHI, out + box * nodes, NULL));
        OK(space ? fmm_run_boxes(solver, FMM_JOB_REDISTANCE) : fmm_redistance(solver, out, NULL));
        for (int64_t box = 0; space && box < count; box++) OK(fmm_get_box(solver, box, FMM_ARRAY_PHI, out + box * nodes, NULL));
        MPI_Barrier(MPI_COMM_WORLD);
        least = fmin(least, MPI_Wtime() - began);
    }
    const long resident = 1024 * (process_status("VmRSS:") - before);
    if (space > N) {
        const int64_t own = deal(MANY, 8, shift, first, size);
        const double began = MPI_Wtime();
        OK(fmm_set_boxes(solver, own, first, size));
        setting = MPI_Wtime() - began;
    }
    if (rank == 0) printf("%g %ld %g\n", least, resident, setting);
    fmm_free(solver);
    MPI_Finalize();
    return 0;
}
