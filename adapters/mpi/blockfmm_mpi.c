/* The transport tables of blockfmm.h over MPI. */

#include "blockfmm_mpi.h"

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { AXES = 3, FACES = 2 * AXES };

typedef struct {
    MPI_Comm comm;
    int neighbours[FACES];
    /* A send cannot be called back, so it goes from here and not from the solver's memory. */
    double *outgoing;
    size_t room;
    /* Two of each for every message of an exchange. */
    MPI_Request *requests;
    MPI_Status *statuses;
    int most_messages;
    /* After a failure, a late message could be taken for that of the next exchange. */
    int broken;
#if MPI_VERSION >= 4
    /* Keeps MPI alive until the solver is freed, since the end of the host's session goes unseen. */
    MPI_Session session;
#endif
} transport_state;

static int is_initialized(void) {
    int flag = 0;
    MPI_Initialized(&flag);
    return flag;
}

static int is_finalized(void) {
    int flag = 0;
    MPI_Finalized(&flag);
    return flag;
}

/* Without MPI_Init, any communicator but the predefined ones has come from a session. */
static int is_alive(int predefined) {
    return !is_finalized() && (is_initialized() || (MPI_VERSION >= 4 && !predefined));
}

static int is_usable(const transport_state *state) { return !state->broken && !is_finalized(); }

/* Withdraws the receives, whose buffers the solver is about to free. The sends are left to finish
 * from a buffer that is never freed. */
static void abandon(transport_state *state, int count, MPI_Request *receives, MPI_Request *sends) {
    for (int i = 0; i < count; i++) {
        if (receives[i] != MPI_REQUEST_NULL) {
            MPI_Cancel(&receives[i]);
            MPI_Wait(&receives[i], MPI_STATUS_IGNORE);
        }
        if (sends[i] != MPI_REQUEST_NULL) MPI_Request_free(&sends[i]);
    }
    state->outgoing = NULL;
    state->broken = 1;
}

static int make_room(transport_state *state, size_t count) {
    if (count <= state->room && state->outgoing) return MPI_SUCCESS;
    free(state->outgoing);
    state->room = 2 * count + 1;
    state->outgoing = malloc(state->room * sizeof(double));
    return state->outgoing ? MPI_SUCCESS : MPI_ERR_NO_MEM;
}

static int make_requests(transport_state *state, int count) {
    if (count <= state->most_messages) return MPI_SUCCESS;
    free(state->requests);
    free(state->statuses);
    state->requests = malloc(2 * (size_t)count * sizeof *state->requests);
    state->statuses = malloc(2 * (size_t)count * sizeof *state->statuses);
    state->most_messages = state->requests && state->statuses ? count : 0;
    return state->most_messages ? MPI_SUCCESS : MPI_ERR_NO_MEM;
}

/* With `by_face` a message is tagged with the face that it leaves by, since on a ring of two ranks
 * both neighbours are the same rank. */
static int sent_tag(int by_face, int entry) { return by_face ? entry : 0; }
static int received_tag(int by_face, int entry) { return by_face ? entry ^ 1 : 0; }

static int at_most_int(int64_t count) { return count < INT_MAX ? (int)count : INT_MAX; }

/* Takes part in an exchange without any memory, so that no peer waits. The solver then tells all
 * ranks. */
static int swap_nothing(transport_state *state, int by_face, int count, const int *peers,
                        const double *const *send, double *const *receive, int64_t *receive_counts) {
    int code = MPI_SUCCESS;
    for (int i = 0; i < count && code == MPI_SUCCESS; i++) {
        if (!send[i]) continue;
        MPI_Request request;
        code = MPI_Isend(NULL, 0, MPI_DOUBLE, peers[i], sent_tag(by_face, i), state->comm, &request);
        if (code == MPI_SUCCESS) code = MPI_Request_free(&request);
    }
    for (int i = 0; i < count && code == MPI_SUCCESS; i++) {
        if (!send[i]) continue;
        code = MPI_Recv(receive[i], at_most_int(receive_counts[i]), MPI_DOUBLE, peers[i],
                        received_tag(by_face, i), state->comm, MPI_STATUS_IGNORE);
        receive_counts[i] = FMM_ERROR_MEMORY;
    }
    state->broken = code != MPI_SUCCESS;
    return code;
}

/* Swaps a message with each peer whose `send` is not NULL. */
static int swap(transport_state *state, int by_face, int count, const int *peers,
                const double *const *send, const int64_t *send_counts, double *const *receive,
                int64_t *receive_counts) {
    if (!is_usable(state)) return MPI_ERR_COMM;
    size_t total = 0;
    int code = make_requests(state, count);
    for (int i = 0; i < count; i++) {
        if (send[i] && send_counts[i] > INT_MAX) code = MPI_ERR_COUNT;
        if (send[i]) total += (size_t)send_counts[i];
    }
    if (code == MPI_SUCCESS) code = make_room(state, total);
    if (code != MPI_SUCCESS) return swap_nothing(state, by_face, count, peers, send, receive, receive_counts);

    MPI_Request *receives = state->requests, *sends = state->requests + count;
    for (int i = 0; i < count; i++) receives[i] = sends[i] = MPI_REQUEST_NULL;
    double *copy = state->outgoing;
    for (int i = 0; i < count && code == MPI_SUCCESS; i++) {
        if (!send[i]) continue;
        const int length = (int)send_counts[i];
        /* A call that fails may leave anything in its request. */
        MPI_Request request;
        code = MPI_Irecv(receive[i], at_most_int(receive_counts[i]), MPI_DOUBLE, peers[i],
                         received_tag(by_face, i), state->comm, &request);
        if (code != MPI_SUCCESS) break;
        receives[i] = request;
        memcpy(copy, send[i], (size_t)length * sizeof(double));
        code = MPI_Isend(copy, length, MPI_DOUBLE, peers[i], sent_tag(by_face, i), state->comm, &request);
        if (code == MPI_SUCCESS) sends[i] = request;
        copy += length;
    }
    if (code == MPI_SUCCESS) code = MPI_Waitall(2 * count, state->requests, state->statuses);
    for (int i = 0; i < count && code == MPI_SUCCESS; i++) {
        int length = 0;
        if (send[i]) code = MPI_Get_count(&state->statuses[i], MPI_DOUBLE, &length);
        receive_counts[i] = length;
    }
    if (code != MPI_SUCCESS) abandon(state, count, receives, sends);
    return code;
}

static int through_faces(void *context, const double *const *send, const int64_t *send_counts,
                         double *const *receive, int64_t *receive_counts) {
    transport_state *state = context;
    return swap(state, 1, FACES, state->neighbours, send, send_counts, receive, receive_counts);
}

static int with_peers(void *context, int count, const int *peers, const double *const *send,
                      const int64_t *send_counts, double *const *receive, int64_t *receive_counts) {
    return swap(context, 0, count, peers, send, send_counts, receive, receive_counts);
}

static int minimum(void *context, double *values, int64_t count) {
    transport_state *state = context;
    if (!is_usable(state)) return MPI_ERR_COMM;
    if (count > INT_MAX) return MPI_ERR_COUNT;
    const int code = MPI_Allreduce(MPI_IN_PLACE, values, (int)count, MPI_DOUBLE, MPI_MIN, state->comm);
    state->broken = code != MPI_SUCCESS;
    return code;
}

static void release(void *context) {
    transport_state *state = context;
    /* Freeing a communicator is collective, and after a failure the others may never get there. */
    if (is_usable(state)) {
        MPI_Comm_free(&state->comm);
#if MPI_VERSION >= 4
        if (state->session != MPI_SESSION_NULL) MPI_Session_finalize(&state->session);
#endif
    }
    free(state->outgoing);
    free(state->requests);
    free(state->statuses);
    free(state);
}

/* The checks that each rank can make alone, without leaving the others waiting. */
static int check_communicator(MPI_Comm comm) {
    int inter = 0;
    if (!is_alive(comm == MPI_COMM_WORLD || comm == MPI_COMM_SELF || comm == MPI_COMM_NULL)) {
        return fmm_reject(NULL, "MPI is not running; call MPI_Init first");
    }
    if (comm == MPI_COMM_NULL) return fmm_reject(NULL, "the communicator is MPI_COMM_NULL");
    MPI_Comm_test_inter(comm, &inter);
    return inter ? fmm_reject(NULL, "the communicator is an intercommunicator") : FMM_OK;
}

/* Fills in all of a table but its `exchange`. `listed` says whether this rank's neighbours are sound. */
static int open_table(MPI_Comm comm, int listed, fmm_peer_transport *table) {
    if (check_communicator(comm) != FMM_OK) return FMM_ERROR_ARGUMENT;
    MPI_Comm_rank(comm, &table->rank);
    MPI_Comm_size(comm, &table->ranks);

    /* The lowest rank with a bad list, and the lowest without memory. */
    transport_state *state = calloc(1, sizeof *state);
    int failed[2] = {listed ? INT_MAX : table->rank, state ? INT_MAX : table->rank};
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
#if MPI_VERSION >= 4
    if (is_initialized() ||
        MPI_Session_init(MPI_INFO_NULL, MPI_ERRORS_RETURN, &state->session) != MPI_SUCCESS) {
        state->session = MPI_SESSION_NULL;
    }
#endif
    table->context = state;
    table->minimum = minimum;
    table->release = release;
    return FMM_OK;
}

int fmm_mpi_attach_boxes(fmm_solver *solver, MPI_Comm comm) {
    fmm_peer_transport table = {NULL, with_peers, NULL, NULL, 0, 0};
    const int status = open_table(comm, 1, &table);
    return status == FMM_OK ? fmm_attach_peer_transport(solver, &table) : status;
}

int fmm_mpi_attach_neighbours(fmm_solver *solver, MPI_Comm comm, int count, const int *neighbours) {
    fmm_peer_transport common;
    const int listed = count >= 0 && count <= FACES && count % 2 == 0 && (neighbours || !count);
    int status = open_table(comm, listed, &common);
    if (status != FMM_OK) return status;
    transport_state *state = common.context;
    const fmm_transport table = {state, through_faces, minimum, release, common.rank, common.ranks};
    for (int face = 0; face < FACES; face++) {
        const int none = face >= count || neighbours[face] == MPI_PROC_NULL;
        state->neighbours[face] = none ? -1 : neighbours[face];
    }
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
    /* Open MPI converts only while it runs. It numbers its three predefined communicators from 0. */
    return is_alive(handle >= 0 && handle <= 2) ? MPI_Comm_f2c((MPI_Fint)handle) : MPI_COMM_NULL;
}

int fmm_mpi_attach_f(fmm_solver *solver, int64_t cartesian) {
    return fmm_mpi_attach(solver, from_fortran(cartesian));
}

int fmm_mpi_attach_neighbours_f(fmm_solver *solver, int64_t comm, int count,
                                const int *neighbours) {
    return fmm_mpi_attach_neighbours(solver, from_fortran(comm), count, neighbours);
}

int fmm_mpi_attach_boxes_f(fmm_solver *solver, int64_t comm) {
    return fmm_mpi_attach_boxes(solver, from_fortran(comm));
}
