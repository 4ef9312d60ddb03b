/* Under mpirun: random boxes, holes and owners have the bits of one array whose other nodes are walls. */

#include "check.h"

#include <blockfmm_mpi.h>

enum { NX = 37, NY = 30, NZ = 26, NODES = NX * NY * NZ, MOST = 64 };
static const int64_t strides[] = {1, NX, NX * NY};
static double given[3][NODES], expected[3][NODES], actual[NODES];
static int32_t walls[NODES];

/* The same on all ranks. */
static int64_t below(int64_t count) {
    static uint64_t state = 1;
    state = state * 6364136223846793005u + 1442695040888963407u;
    return (int64_t)(state >> 33) % count;
}

static void configure(fmm_solver *solver, int turn) {
    OK(fmm_set_threads(solver, 1));
    OK(fmm_set_order(solver, 1 + turn % 2));
    OK(fmm_set_interface(solver, turn % 4));
    OK(fmm_set_periodic(solver, turn % 3, turn % 5 < 3));
    OK(fmm_set_band(solver, turn % 3 ? 6 : INFINITY, FMM_OUTSIDE_CLAMP));
    OK(fmm_set_surface(solver, 3, (double[]){-5, 3, 4, 30, 9, 20, 12, 28, 7}, 1, 3, NULL));
    OK(fmm_set_surface_sign(solver, FMM_SIGN_NORMAL));
}

static int on_one_array(fmm_solver *solver, int job) {
    double *phi = expected[FMM_ARRAY_PHI], *field = expected[FMM_ARRAY_FIELD];
    memcpy(expected, given, sizeof given);
    OK(fmm_set_mask(solver, walls, NULL));
    OK(fmm_set_speed(solver, given[FMM_ARRAY_SPEED], NULL));
    switch (job) {
    case FMM_JOB_SOLVE: return fmm_solve(solver, phi, NULL);
    case FMM_JOB_SOLVE_KNOWN: return fmm_solve_known(solver, phi, NULL);
    case FMM_JOB_REDISTANCE: return fmm_redistance(solver, phi, NULL);
    case FMM_JOB_SIGNED_TIME: return fmm_signed_time(solver, phi, NULL);
    case FMM_JOB_EXTEND: return fmm_extend(solver, phi, NULL, 1, &field, NULL);
    case FMM_JOB_REDISTANCE_AND_EXTEND: return fmm_redistance_and_extend(solver, phi, NULL, 1, &field, NULL);
    default: return fmm_surface_distance(solver, phi, NULL);
    }
}

static int64_t entry(const int64_t *node) { return node[0] + NX * (node[1] + NY * node[2]); }

/* Cuts the grid up, uncovers some boxes, and moves this rank's to the front. Returns their number. */
static int deal(int64_t first[][3], int64_t size[][3], int rank, int ranks, int has_holes) {
    int count = 1, own = 0;
    memcpy(first[0], (int64_t[]){0, 0, 0}, sizeof first[0]);
    memcpy(size[0], (int64_t[]){NX, NY, NZ}, sizeof size[0]);
    for (int64_t cuts = below(MOST); cuts > 0; cuts--) {
        const int64_t box = below(count), a = below(3), cut = below(size[box][a]);
        if (cut == 0) continue;
        memcpy(first[count], first[box], sizeof first[0]);
        memcpy(size[count], size[box], sizeof size[0]);
        first[count][a] += cut;
        size[count++][a] -= cut;
        size[box][a] = cut;
    }
    for (int box = 0; box < count; box++) {
        const int64_t *n = size[box], is_hole = below(6) == 0 && has_holes, owner = below(ranks);
        for (int64_t at = 0; at < n[0] * n[1] * n[2]; at++) {
            walls[entry(first[box]) + entry((int64_t[]){at % n[0], at / n[0] % n[1], at / n[0] / n[1]})] = is_hole;
        }
        if (is_hole || owner != rank) continue;
        memmove(first[own], first[box], sizeof first[0]);
        memmove(size[own++], size[box], sizeof size[0]);
    }
    return own;
}

int main(void) {
    int rank, ranks;
    MPI_Comm reversed;
    MPI_Init(NULL, NULL);
    MPI_Comm_rank(MPI_COMM_WORLD, &rank);
    MPI_Comm_split(MPI_COMM_WORLD, 0, -rank, &reversed);
    MPI_Comm_rank(reversed, &rank);
    MPI_Comm_size(reversed, &ranks);
    for (int at = 0; at < NODES; at++) {
        const double x = at % NX, y = at / NX % NY, z = at / NX / NY;
        given[FMM_ARRAY_PHI][at] = 3 * (sin(0.2 * x) + cos(0.25 * y) + sin(0.3 * z + 1) - 0.4);
        given[FMM_ARRAY_SPEED][at] = 1.2 + sin(0.4 * x + 0.3 * z);
        given[FMM_ARRAY_FIELD][at] = x - y * z;
    }
    fmm_solver *solvers[2];
    for (int i = 0; i < 2; i++) OK(fmm_create(&solvers[i], 3, (int64_t[]){NX, NY, NZ}, (double[]){1, 1, 1}));
    fmm_solver *whole = solvers[0], *level = solvers[1];
    OK(fmm_mpi_attach_boxes(level, reversed));
    for (int turn = 0; turn < 14; turn++) {
        int64_t first[MOST][3], size[MOST][3];
        /* A distance from facets starts exactly at the border of a hole, but not at walls. */
        const int count = deal(first, size, rank, ranks, turn % 7 != FMM_JOB_SURFACE_DISTANCE);
        configure(whole, turn);
        configure(level, turn);
        const double source[] = {(double)below(NX), (double)below(NY), 0.3};
        for (int i = 0; i < 2; i++) OK(fmm_add_source(solvers[i], source, 0));
        OK(fmm_set_boxes(level, count, first[0], size[0]));
        for (int box = 0; box < count; box++) {
            for (int array = 0; array < 3; array++) {
                OK(fmm_put_box(level, box, array, given[array] + entry(first[box]), strides));
            }
        }
        const int status = on_one_array(whole, turn % 7);
        CHECK(status >= 0 && fmm_run_boxes(level, turn % 7) == status);
        for (int array = 0; array < 3; array++) {
            memcpy(actual, expected[array], sizeof actual);
            for (int box = 0; box < count; box++) {
                OK(fmm_get_box(level, box, array, actual + entry(first[box]), strides));
            }
            CHECK(memcmp(actual, expected[array], sizeof actual) == 0);
        }
    }
    if (ranks > 1) {
        /* All ranks have the same box, and rank 0's copy counts. */
        double phi[] = {-1 - rank, 3};
        OK(fmm_set_boxes(level, 1, (int64_t[]){0, 0, 0}, (int64_t[]){2, 1, 1}));
        OK(fmm_set_interface(level, FMM_INTERFACE_KEEP));
        OK(fmm_put_box(level, 0, FMM_ARRAY_PHI, phi, NULL));
        OK(fmm_run_boxes(level, FMM_JOB_REDISTANCE));
        OK(fmm_get_box(level, 0, FMM_ARRAY_PHI, phi, NULL));
        CHECK(phi[0] == -1 && phi[1] == 3);
    }
    for (int i = 0; i < 2; i++) fmm_free(solvers[i]);
    MPI_Finalize();
    return 0;
}
