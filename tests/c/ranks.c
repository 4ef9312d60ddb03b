/* Under mpirun: each rank compares the bits of its part with the solve of one process. */

#include "check.h"

#include <blockfmm_mpi.h>
#include <sys/resource.h>

enum { SOLVE, KNOWN, REDISTANCE, SIGNED_TIME, EXTEND, JOBS };
enum { NX = 60, NY = 52, NZ = 56, NODES = NX * NY * NZ };
static const int64_t size[] = {NX, NY, NZ}, strides[] = {1, NX, NX * NY};
static const double spacing[] = {1.0 / 56, 1.0 / 56, 1.0 / 56};
static double speed[NODES], phi[NODES], given[NODES], expected[NODES], actual[NODES], x[3][NX];
static int32_t walls[NODES];
static int rank, ranks;

typedef struct {
    int64_t low[3], extents[3], first;
} box;

typedef struct {
    int job, order, start, banded, walled, stretched, periods[3];
} options;

static MPI_Comm decompose(const int *periods, int turn, box *part) {
    int balanced[3] = {0}, dims[3], place[3];
    MPI_Comm cartesian;
    MPI_Dims_create(ranks, turn % 4 == 3 ? 1 : 3, balanced);
    for (int a = 0; a < 3; a++) dims[(a + turn) % 3] = balanced[a] ? balanced[a] : 1;
    MPI_Cart_create(MPI_COMM_WORLD, 3, dims, periods, 0, &cartesian);
    MPI_Cart_coords(cartesian, rank, 3, place);
    part->first = 0;
    for (int a = 0; a < 3; a++) {
        /* Uneven: the cuts lie at the squares. */
        const int64_t all = dims[a] * dims[a], p = place[a], spare = size[a] - dims[a];
        part->low[a] = p + spare * p * p / all;
        part->extents[a] = p + 1 + spare * (p + 1) * (p + 1) / all - part->low[a];
        part->first += part->low[a] * strides[a];
    }
    return cartesian;
}

static fmm_solver *configured(const box *part, const options *o) {
    fmm_solver *solver = NULL;
    OK(fmm_create(&solver, 3, part->extents, spacing));
    OK(fmm_set_origin(solver, (double[]){x[0][part->low[0]], x[1][part->low[1]], x[2][part->low[2]]}));
    if (o->stretched) {
        double y[NY];
        for (int j = 0; j < NY; j++) y[j] = x[1][j] * (1 + x[1][j] * x[1][j]);
        OK(fmm_set_coordinates(solver, 1, y + part->low[1]));
    }
    OK(fmm_set_threads(solver, ranks <= 2 ? 2 : 1));
    OK(fmm_set_order(solver, o->order));
    OK(fmm_set_interface(solver, o->start));
    OK(fmm_set_band(solver, o->banded ? 0.11 : INFINITY, o->order));
    OK(fmm_set_speed(solver, speed + part->first, strides));
    OK(fmm_set_mask(solver, o->walled ? walls + part->first : NULL, strides));
    return solver;
}

static int run(fmm_solver *solver, int job, const box *part, double *array) {
    double *first = array + part->first;
    memcpy(array, job == KNOWN || job == EXTEND ? given : phi, sizeof phi);
    switch (job) {
    case SOLVE: OK(fmm_add_source(solver, (double[]){0.01, 0, 0}, 0)); return fmm_solve(solver, first, strides);
    case KNOWN: return fmm_solve_known(solver, first, strides);
    case REDISTANCE: return fmm_redistance(solver, first, strides);
    case SIGNED_TIME: return fmm_signed_time(solver, first, strides);
    default: return fmm_extend(solver, phi + part->first, strides, 1, &first, strides);
    }
}

static void compare(const options *o, int turn) {
    const box whole = {{0}, {NX, NY, NZ}, 0};
    box part;
    MPI_Comm cartesian = decompose(o->periods, turn, &part);
    if (rank == 0) {
        fmm_solver *alone = configured(&whole, o);
        for (int a = 0; a < 3; a++) OK(fmm_set_periodic(alone, a, o->periods[a]));
        OK(run(alone, o->job, &whole, expected));
        fmm_free(alone);
    }
    MPI_Bcast(expected, NODES, MPI_DOUBLE, 0, cartesian);

    fmm_solver *solver = configured(&part, o);
    int neighbours[6];
    /* The communicator's periods overrule this. */
    OK(fmm_set_periodic(solver, turn % 3, 1));
    for (int a = 0; a < 3; a++) MPI_Cart_shift(cartesian, a, 1, &neighbours[2 * a], &neighbours[2 * a + 1]);
    OK(turn % 2 ? fmm_mpi_attach_neighbours(solver, MPI_COMM_WORLD, 6, neighbours) : fmm_mpi_attach(solver, cartesian));
    MPI_Comm_free(&cartesian);
    OK(run(solver, o->job, &part, actual));
    CHECK((statistic(solver, FMM_STAT_MESSAGES) > 0) == (ranks > 1));
    for (int64_t row = 0; row < part.extents[1] * part.extents[2]; row++) {
        const int64_t at = part.first + row % part.extents[1] * NX + row / part.extents[1] * NX * NY;
        CHECK(memcmp(actual + at, expected + at, (size_t)part.extents[0] * sizeof(double)) == 0);
    }
    fmm_free(solver);
}

static void check_shared_failure(int status, int expected_status, const char *cause) {
    char culprit[32];
    snprintf(culprit, sizeof culprit, "rank %d", ranks - 1);
    CHECK(status == expected_status && strstr(fmm_last_error(), culprit) && strstr(fmm_last_error(), cause));
}

/* The last rank goes wrong in one way after another. */
static void failures(void) {
    const options plain = {REDISTANCE, 1, 0, 0, 0, 0, {0}};
    const int last = rank == ranks - 1;
    box part;
    MPI_Comm cartesian = decompose(plain.periods, 0, &part);
    fmm_solver *solver = configured(&part, &plain), *other = NULL;
    CHECK(fmm_mpi_attach(solver, MPI_COMM_WORLD) == FMM_ERROR_ARGUMENT && strstr(fmm_last_error(), "Cartesian"));
    CHECK(fmm_mpi_attach(solver, MPI_COMM_NULL) == FMM_ERROR_ARGUMENT);
    check_shared_failure(fmm_mpi_attach(last ? NULL : solver, cartesian), FMM_ERROR_ARGUMENT, "NULL");
    check_shared_failure(fmm_mpi_attach_neighbours(solver, cartesian, last ? 2 : 0, NULL), FMM_ERROR_ARGUMENT, "neighbours");
    OK(fmm_mpi_attach(solver, cartesian));

    const double kept = phi[part.first];
    if (last) phi[part.first] = NAN;
    check_shared_failure(run(solver, REDISTANCE, &part, actual), FMM_ERROR_ARGUMENT, "NaN at node (0, 0, 0)");
    CHECK(memcmp(actual, phi, sizeof phi) == 0);
    phi[part.first] = kept;
    check_shared_failure(fmm_solve(solver, last ? NULL : actual, strides), FMM_ERROR_ARGUMENT, "time is NULL");
    if (ranks > 1) {
        OK(fmm_set_order(solver, 1 + last));
        check_shared_failure(run(solver, REDISTANCE, &part, actual), FMM_ERROR_MISMATCH, "order differs");
        OK(fmm_create(&other, 3, (int64_t[]){9 + last, 9 + last, 9 + last}, spacing));
        check_shared_failure(fmm_mpi_attach(other, cartesian), FMM_ERROR_MISMATCH, "does not match");
        fmm_free(other);
    }
    OK(fmm_set_order(solver, 2));
    OK(run(solver, REDISTANCE, &part, actual));
    fmm_free(solver);

    struct rlimit limit, capped;
    double *large = doubles(200 * 200 * 200);
    solver = cube(200);
    OK(fmm_mpi_attach(solver, cartesian));
    CHECK(getrlimit(RLIMIT_AS, &limit) == 0);
    capped = limit;
    if (last) capped.rlim_cur = (rlim_t)(process_status("VmSize:") + 30000) << 10;
    CHECK(setrlimit(RLIMIT_AS, &capped) == 0);
    check_shared_failure(fmm_solve(solver, large, NULL), FMM_ERROR_MEMORY, "memory");
    CHECK(setrlimit(RLIMIT_AS, &limit) == 0 && large[1] == 0);
    MPI_Comm_free(&cartesian);

    MPI_Finalize();
    CHECK(fmm_solve(solver, large, NULL) == FMM_ERROR_TRANSPORT);
    fmm_free(solver);
    free(large);
}

int main(void) {
    int provided;
    CHECK(fmm_mpi_attach(NULL, MPI_COMM_WORLD) == FMM_ERROR_ARGUMENT && strstr(fmm_last_error(), "MPI_Init"));
    MPI_Init_thread(NULL, NULL, MPI_THREAD_FUNNELED, &provided);
    MPI_Comm_rank(MPI_COMM_WORLD, &rank);
    MPI_Comm_size(MPI_COMM_WORLD, &ranks);
    for (int a = 0; a < 3; a++) {
        for (int i = 0; i < size[a]; i++) x[a][i] = (i + 0.5 - 0.5 * (double)size[a]) * spacing[a];
    }
    for (int at = 0; at < NODES; at++) {
        const double p[] = {x[0][at % NX], x[1][at / NX % NY], x[2][at / NX / NY]};
        speed[at] = paper_speed(4, p[0], p[1], p[2]);
        phi[at] = (hypot(hypot(p[0] + 0.2, p[1] + 0.15), p[2] + 0.2) - 0.27) * (2 + p[0]);
        given[at] = at % 40009 == 7 ? 0.01 : -1 - p[1] * p[2];
        /* On eight ranks the first holds walls alone. */
        walls[at] = at % 41 == 0 || (p[0] < -0.25 && p[1] < -0.2 && p[2] < -0.22);
    }
    for (int turn = 0; turn < 3 * JOBS; turn++) {
        const options o = {turn % JOBS, 1 + turn % 2, turn % 4, turn % 4 == 2, turn % 7 >= 4, turn % 7 % 3 == 1,
                           {turn % 4 == 3, turn % 6 == 4, turn > 10}};
        compare(&o, turn);
    }
    failures();
    return 0;
}
