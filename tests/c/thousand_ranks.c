/* A thousand ranks round a wing, each a thread. A rank's memory and traffic follow its own share: they stay as
 * they are when the wall gets 16 times the facets. It prints the figures. */

#define _GNU_SOURCE
#include "wing.h"

#include <pthread.h>

enum { RANKS = 1000, LONGEST_REDUCTION = 1 << 15 };

typedef struct {
    int number;
    fmm_solver *solver;
    /* What it offers during an exchange. */
    pthread_cond_t changed;
    int count, taken;
    long turn[RANKS];
    const int *peers;
    const double *const *send;
    const int64_t *send_counts;
    /* In bytes. */
    double sent, received, reduced;
    answers found;
} rank;

static rank ranks[RANKS];
static wing mesh = {20, 10, 5, 0};
static pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;
static pthread_barrier_t barrier;

static int minimum(void *context, double *values, int64_t count) {
    static double least[LONGEST_REDUCTION];
    static int arrived;
    CHECK(count <= LONGEST_REDUCTION);
    ((rank *)context)->reduced += 8.0 * (double)count;
    pthread_mutex_lock(&mutex);
    for (int64_t i = 0; i < count; i++) least[i] = arrived == 0 || values[i] < least[i] ? values[i] : least[i];
    arrived = (arrived + 1) % RANKS;
    pthread_mutex_unlock(&mutex);
    pthread_barrier_wait(&barrier);
    memcpy(values, least, (size_t)count * sizeof *values);
    pthread_barrier_wait(&barrier);
    return 0;
}

/* Each rank copies its messages from its peers, and stays until they have copied theirs. */
static int exchange(void *context, int count, const int *peers, const double *const *send,
                    const int64_t *send_counts, double *const *receive, int64_t *receive_counts) {
    rank *own = context;
    pthread_mutex_lock(&mutex);
    own->count = count, own->taken = 0, own->peers = peers, own->send = send, own->send_counts = send_counts;
    for (int i = 0; i < count; i++) own->turn[peers[i]]++;
    pthread_cond_broadcast(&own->changed);
    for (int i = 0; i < count; i++) {
        rank *peer = &ranks[peers[i]];
        while (peer->turn[own->number] < own->turn[peers[i]]) pthread_cond_wait(&peer->changed, &mutex);
        int at = 0;
        while (peer->peers[at] != own->number) at++;
        CHECK(peer->send_counts[at] <= receive_counts[i]);
        receive_counts[i] = peer->send_counts[at];
        memcpy(receive[i], peer->send[at], (size_t)receive_counts[i] * sizeof(double));
        own->sent += 8.0 * (double)send_counts[i];
        own->received += 8.0 * (double)receive_counts[i];
        if (++peer->taken == peer->count) pthread_cond_broadcast(&peer->changed);
    }
    while (own->taken < count) pthread_cond_wait(&own->changed, &mutex);
    pthread_mutex_unlock(&mutex);
    return 0;
}

static void *run(void *context) {
    rank *own = context;
    const fmm_peer_transport table = {own, exchange, minimum, NULL, own->number, RANKS};
    double positions[3 * POSITIONS];
    block_positions(mesh, own->number, positions);
    OK(fmm_create(&own->solver, 3, (int64_t[]){1, 1, 1}, (double[]){1, 1, 1}));
    OK(fmm_attach_peer_transport(own->solver, &table));
    set_blocks(own->solver, mesh, own->number, own->number + 1);
    own->sent = own->received = own->reduced = 0;
    OK(fmm_surface_query_ranks(own->solver, POSITIONS, positions, own->found.distances, NULL, own->found.facets,
                               own->found.ranks));
    fmm_free(own->solver);
    return NULL;
}

/* Returns the most bytes that any rank has sent and received. */
static double run_all(int faces) {
    pthread_t threads[RANKS];
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, 1 << 19);
    mesh.faces = faces;
    for (int r = 0; r < RANKS; r++) CHECK(pthread_create(&threads[r], &attributes, run, &ranks[r]) == 0);
    double most = 0, all = 0;
    for (int r = 0; r < RANKS; r++) {
        pthread_join(threads[r], NULL);
        most = fmax(most, ranks[r].sent + ranks[r].received);
        all += ranks[r].sent + ranks[r].received;
    }
    const double wall = 72.0 * (double)facets_of(mesh, 0) * mesh.around * mesh.along;
    printf("a wall of %.0f kB; a rank's messages %.0f kB in the mean and %.0f at most, its reductions %.0f kB, "
           "its memory %ld kB in the mean\n",
           wall / 1e3, all / RANKS / 1e3, most / 1e3, ranks[0].reduced / 1e3, process_status("VmHWM:") / RANKS);
    return most + ranks[0].reduced;
}

int main(void) {
    pthread_barrier_init(&barrier, NULL, RANKS);
    for (int r = 0; r < RANKS; r++) {
        ranks[r].number = r;
        pthread_cond_init(&ranks[r].changed, NULL);
    }
    const double coarse = run_all(12);
    const long memory = process_status("VmHWM:");
    const double fine = run_all(48), wall = 72.0 * (double)facets_of(mesh, 0) * mesh.around * mesh.along;
    CHECK(fine < 1.2 * coarse && fine < wall / 10);
    /* All ranks together hold the wall once, and not once each. */
    CHECK(1e3 * (double)(process_status("VmHWM:") - memory) < 5 * wall);

    fmm_solver *whole = NULL;
    OK(fmm_create(&whole, 3, (int64_t[]){1, 1, 1}, (double[]){1, 1, 1}));
    set_blocks(whole, mesh, 0, RANKS);
    for (int r = 0; r < RANKS; r += 7) check_block(whole, mesh, r, &ranks[r].found);
    fmm_free(whole);
    return 0;
}
