/* Two ranks, built with -ffast-math, meet the hazard that the argument names. */

#define _GNU_SOURCE
#include "check.h"

#include <blockfmm_mpi.h>

/* The linker sends the adapter's calls of malloc here. */
static int allocations_left = -1;
void *__real_malloc(size_t bytes);
void *__wrap_malloc(size_t bytes) { return allocations_left-- == 0 ? NULL : __real_malloc(bytes); }

static int rank, sends_left = -1, waits_left = -1, posted;

/* MPI's profiling interface lets these stand in for a network that fails, and count the requests
 * that are still open. */
int MPI_Irecv(void *to, int count, MPI_Datatype type, int from, int tag, MPI_Comm comm, MPI_Request *request) {
    posted++;
    return PMPI_Irecv(to, count, type, from, tag, comm, request);
}

int MPI_Isend(const void *from, int count, MPI_Datatype type, int to, int tag, MPI_Comm comm, MPI_Request *request) {
    if (sends_left-- == 0) return MPI_ERR_OTHER;
    posted++;
    return PMPI_Isend(from, count, type, to, tag, comm, request);
}

int MPI_Waitall(int count, MPI_Request *requests, MPI_Status *statuses) {
    if (waits_left-- == 0) return MPI_ERR_OTHER;
    for (int i = 0; i < count; i++) posted -= requests[i] != MPI_REQUEST_NULL;
    return PMPI_Waitall(count, requests, statuses);
}

int MPI_Wait(MPI_Request *request, MPI_Status *status) { return posted--, PMPI_Wait(request, status); }

int MPI_Request_free(MPI_Request *request) { return posted--, PMPI_Request_free(request); }

static fmm_solver *attached(MPI_Comm comm, int ndim, const int64_t *size) {
    fmm_solver *solver = NULL;
    MPI_Comm_rank(comm, &rank);
    OK(fmm_create(&solver, ndim, size, (double[]){1, 1, 1}));
    OK(fmm_mpi_attach_neighbours(solver, comm, 2, (int[]){rank - 1, rank ? -1 : 1}));
    return solver;
}

/* From a known value of these bits on the first node of each row, with a band of those. */
static int solve_from(fmm_solver *solver, uint64_t known, uint64_t band, double *time) {
    double width;
    memcpy(&width, &band, sizeof width);
    OK(fmm_set_band(solver, width, FMM_OUTSIDE_KEEP));
    for (int at = 0; at < 6; at++) time[at] = -1;
    for (int row = 0; row < 2 && rank == 0; row++) memcpy(&time[3 * row], &known, sizeof known);
    return fmm_solve_known(solver, time, NULL);
}

static const int64_t rows[] = {3, 2};
static const uint64_t wide = 0x7fe0000000000000u;

static void subnormal(MPI_Comm comm) {
    double time[6];
    fmm_solver *solver = attached(comm, 2, rows);
    OK(solve_from(solver, 12345, wide, time));
    CHECK(time[2] == 2 + 3 * rank);
    OK(solve_from(solver, 12345, 12344, time));
    CHECK(time[2] == -1);
    CHECK(solve_from(solver, 12345, 12344 + (uint64_t)rank, time) == FMM_ERROR_MISMATCH);
    fmm_free(solver);
}

static void threads(void) {
    CHECK(clearenv() == 0);
    fmm_solver *solver = attached(MPI_COMM_WORLD, 3, (int64_t[]){48, 48, 48});
    double *time = doubles(48 * 48 * 48);
    OK(fmm_solve_known(solver, time, NULL));
    CHECK(statistic(solver, FMM_STAT_THREADS) == 1);
    fmm_free(solver);
    free(time);
}

static void failure(int *left) {
    double time[6];
    fmm_solver *solver = attached(MPI_COMM_WORLD, 2, rows);
    *left = 1;
    CHECK(solve_from(solver, 0, wide, time) == FMM_ERROR_TRANSPORT && posted == 0 && time[2] == -1);
    /* A message of the failed job must not be taken for one of the next. */
    CHECK(solve_from(solver, 0, wide, time) == FMM_ERROR_TRANSPORT);
    fmm_free(solver);
}

/* Each of the adapter's three allocations fails in turn, on one rank and then on both. */
static void no_memory(void) {
    for (int turn = 0; turn < 6; turn++) {
        double time[6];
        fmm_solver *solver = attached(MPI_COMM_WORLD, 2, rows);
        if (rank == 1 || turn >= 3) allocations_left = turn % 3;
        CHECK(solve_from(solver, 0, wide, time) == FMM_ERROR_MEMORY && time[2] == -1);
        OK(solve_from(solver, 0, wide, time));
        CHECK(time[2] == 2 + 3 * rank);
        fmm_free(solver);
    }
}

static int in_a_session(void) {
#if MPI_VERSION >= 4
    MPI_Session session;
    MPI_Group group;
    MPI_Comm comm;
    CHECK(MPI_Session_init(MPI_INFO_NULL, MPI_ERRORS_RETURN, &session) == MPI_SUCCESS);
    MPI_Group_from_session_pset(session, "mpi://WORLD", &group);
    MPI_Comm_create_from_group(group, "test", MPI_INFO_NULL, MPI_ERRORS_RETURN, &comm);
    subnormal(comm);
    fmm_solver *late = cube(4);
    OK(fmm_mpi_attach_neighbours_f(late, MPI_Comm_c2f(comm), 2, (int[]){rank - 1, rank ? -1 : 1}));
    MPI_Group_free(&group);
    MPI_Comm_free(&comm);
    MPI_Session_finalize(&session);
    fmm_free(late);
#endif
    return MPI_VERSION < 4;
}

int main(int count, char **arguments) {
    CHECK(count == 2);
    if (!strcmp(arguments[1], "session")) return in_a_session();
    MPI_Init(NULL, NULL);
    if (!strcmp(arguments[1], "subnormal")) subnormal(MPI_COMM_WORLD);
    else if (!strcmp(arguments[1], "threads")) threads();
    else if (!strcmp(arguments[1], "no-memory")) no_memory();
    else failure(strcmp(arguments[1], "failed-send") ? &waits_left : &sends_left);
    MPI_Finalize();
    return 0;
}
