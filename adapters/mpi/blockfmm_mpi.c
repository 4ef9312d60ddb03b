/* The transport table of blockfmm.h over MPI. */

#include "blockfmm_mpi.h"

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>

enum { AXES = 3, FACES = 2 * AXES };

typedef struct {
    MPI_Comm comm;
    int neighbours[FACES];
} transport_state;

static int mpi_is_running(void) {
    int initialized = 0, finalized = 0;
    MPI_Initialized(&initialized);
    MPI_Finalized(&finalized);
    return initialized && !finalized;
}

/* A message is tagged with the face that it leaves by, since on a ring of two ranks both
 * neighbours are the same rank. */
static int exchange(void *context, const double *const *send, const int64_t *send_counts,
                    double *const *receive, int64_t *receive_counts) {
    const transport_state *state = context;
    MPI_Request requests[2 * FACES];
    MPI_Status statuses[2 * FACES];
    int code = MPI_SUCCESS;
    for (int face = 0; face < FACES; face++) {
        if (send[face] && receive_counts[face] > INT_MAX) return MPI_ERR_COUNT;
        requests[face] = requests[FACES + face] = MPI_REQUEST_NULL;
    }
    for (int face = 0; face < FACES && code == MPI_SUCCESS; face++) {
        if (!send[face]) continue;
        const int other = state->neighbours[face];
        code = MPI_Irecv(receive[face], (int)receive_counts[face], MPI_DOUBLE, other, face ^ 1,
                         state->comm, &requests[face]);
        if (code != MPI_SUCCESS) break;
        code = MPI_Isend(send[face], (int)send_counts[face], MPI_DOUBLE, other, face, state->comm,
                         &requests[FACES + face]);
    }
    if (code == MPI_SUCCESS) code = MPI_Waitall(2 * FACES, requests, statuses);
    for (int face = 0; face < FACES && code == MPI_SUCCESS; face++) {
        int count = 0;
        if (send[face]) code = MPI_Get_count(&statuses[face], MPI_DOUBLE, &count);
        receive_counts[face] = count;
    }
    return code;
}

static int minimum(void *context, double *values, int64_t count) {
    const transport_state *state = context;
    if (!mpi_is_running()) return MPI_ERR_COMM;
    if (count > INT_MAX) return MPI_ERR_COUNT;
    return MPI_Allreduce(MPI_IN_PLACE, values, (int)count, MPI_DOUBLE, MPI_MIN, state->comm);
}

static void release(void *context) {
    transport_state *state = context;
    if (mpi_is_running()) MPI_Comm_free(&state->comm);
    free(state);
}

/* The checks that each rank can make alone, without leaving the others waiting. */
static int check_communicator(MPI_Comm comm) {
    int inter = 0;
    if (!mpi_is_running()) return fmm_reject(NULL, "MPI is not running; call MPI_Init first");
    if (comm == MPI_COMM_NULL) return fmm_reject(NULL, "the communicator is MPI_COMM_NULL");
    MPI_Comm_test_inter(comm, &inter);
    return inter ? fmm_reject(NULL, "the communicator is an intercommunicator") : FMM_OK;
}

int fmm_mpi_attach_neighbours(fmm_solver *solver, MPI_Comm comm, int count, const int *neighbours) {
    fmm_transport table = {NULL, exchange, minimum, release, 0, 0};
    if (check_communicator(comm) != FMM_OK) return FMM_ERROR_ARGUMENT;
    MPI_Comm_rank(comm, &table.rank);
    MPI_Comm_size(comm, &table.ranks);

    /* The lowest rank with a bad list, and the lowest without memory. */
    transport_state *state = malloc(sizeof *state);
    const int listed = count >= 0 && count <= FACES && count % 2 == 0 && (neighbours || !count);
    int failed[2] = {listed ? INT_MAX : table.rank, state ? INT_MAX : table.rank};
    char text[120] = "MPI could not duplicate the communicator";
    int status = FMM_ERROR_TRANSPORT;
    if (MPI_Allreduce(MPI_IN_PLACE, failed, 2, MPI_INT, MPI_MIN, comm) == MPI_SUCCESS) {
        if (failed[0] != INT_MAX) {
            snprintf(text, sizeof text, "rank %d: neighbours must hold two ranks for each axis",
                     failed[0]);
            status = FMM_ERROR_ARGUMENT;
        } else if (failed[1] != INT_MAX) {
            snprintf(text, sizeof text, "rank %d: out of memory", failed[1]);
            status = FMM_ERROR_MEMORY;
        } else if (MPI_Comm_dup(comm, &state->comm) == MPI_SUCCESS) {
            status = FMM_OK;
        }
    }
    if (status != FMM_OK) {
        free(state);
        fmm_reject(NULL, text);
        return status;
    }

    MPI_Comm_set_errhandler(state->comm, MPI_ERRORS_RETURN);
    for (int face = 0; face < FACES; face++) {
        const int none = face >= count || neighbours[face] == MPI_PROC_NULL;
        state->neighbours[face] = none ? -1 : neighbours[face];
    }
    table.context = state;
    status = fmm_attach_transport(solver, &table, state->neighbours);
    /* A listed axis without neighbours is not periodic, on one rank as on many. The list may name
     * more axes than the grid has, so a refusal means nothing. */
    for (int face = 0; status == FMM_OK && face < count; face += 2) {
        if (state->neighbours[face] < 0) fmm_set_periodic(solver, face / 2, 0);
    }
    return status;
}

int fmm_mpi_attach(fmm_solver *solver, MPI_Comm cartesian) {
    int kind = MPI_UNDEFINED, dims = 0, neighbours[FACES] = {0};
    if (check_communicator(cartesian) != FMM_OK) return FMM_ERROR_ARGUMENT;
    MPI_Topo_test(cartesian, &kind);
    if (kind == MPI_CART) MPI_Cartdim_get(cartesian, &dims);
    if (kind != MPI_CART || dims > AXES) {
        return fmm_reject(NULL, "the communicator is not Cartesian with up to 3 dimensions; make "
                                "one with MPI_Cart_create, or use fmm_mpi_attach_neighbours");
    }
    for (int d = 0; d < dims; d++) {
        MPI_Cart_shift(cartesian, d, 1, &neighbours[2 * d], &neighbours[2 * d + 1]);
    }
    return fmm_mpi_attach_neighbours(solver, cartesian, 2 * dims, neighbours);
}

static MPI_Comm from_fortran(int64_t handle) {
    return mpi_is_running() ? MPI_Comm_f2c((MPI_Fint)handle) : MPI_COMM_NULL;
}

int fmm_mpi_attach_f(fmm_solver *solver, int64_t cartesian) {
    return fmm_mpi_attach(solver, from_fortran(cartesian));
}

int fmm_mpi_attach_neighbours_f(fmm_solver *solver, int64_t comm, int count,
                                const int *neighbours) {
    return fmm_mpi_attach_neighbours(solver, from_fortran(comm), count, neighbours);
}
