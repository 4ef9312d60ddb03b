/* One rank among 100,000, whose transport answers for the others, needs little memory. So does one small
 * box in a huge index space. */

#include "check.h"

enum { ROW = 50, RANKS = ROW * ROW * 40, OWN = 0, BOXES = 512, EDGE = 4 };

/* The list that the next reductions make up has this many numbers for each rank. */
static int64_t record, next_rank, longest_reduction, most_peers;

/* Rank 0 sets the values that all must share, so it is this one. It lies inside the space. */
static int64_t corner(int64_t rank, int axis) {
    const int64_t place = (rank + 7 + ROW * (8 + ROW * 9)) % RANKS;
    return 8 * EDGE * (axis == 0 ? place % ROW : axis == 1 ? place / ROW % ROW : place / ROW / ROW);
}

/* A long reduction is a part of a list with a record for each rank. The others' hulls tile the space,
 * and in all else they are like this rank. */
static int minimum(void *context, double *values, int64_t count) {
    (void)context;
    if (count > longest_reduction) longest_reduction = count;
    if (record == 0 || count < 1000) return 0;
    for (int64_t at = 0; at < count; at++) {
        const int64_t rank = next_rank + at / record, part = at % record;
        values[at] = (double)(corner(rank, (int)(part % 3)) + (part < 3 ? 0 : 8 * EDGE));
    }
    next_rank += count / record;
    return 0;
}

/* Each peer has one box, which fills its hull. */
static int exchange(void *context, int count, const int *peers, const double *const *send,
                    const int64_t *send_counts, double *const *receive, int64_t *receive_counts) {
    (void)context, (void)send, (void)send_counts;
    if (count > most_peers) most_peers = count;
    for (int i = 0; i < count; i++) {
        receive[i][0] = receive_counts[i] == 1;
        for (int part = 0; part < 6 && receive_counts[i] == 7; part++) {
            receive[i][1 + part] = (double)(corner(peers[i], part % 3) + (part < 3 ? 0 : 8 * EDGE));
        }
    }
    return 0;
}

static void boxes_among_many_ranks(void) {
    static int64_t first[BOXES][3], size[BOXES][3];
    const fmm_peer_transport table = {NULL, exchange, minimum, NULL, OWN, RANKS};
    fmm_solver *solver = NULL;
    OK(fmm_create(&solver, 3, (int64_t[]){8 * EDGE * ROW, 8 * EDGE * ROW, 8 * EDGE * 40}, (double[]){1, 1, 1}));
    OK(fmm_attach_peer_transport(solver, &table));
    for (int box = 0; box < BOXES; box++) {
        for (int a = 0; a < 3; a++) {
            first[box][a] = corner(OWN, a) + EDGE * (box >> 3 * a & 7);
            size[box][a] = EDGE;
        }
    }
    record = 6;
    OK(fmm_set_boxes(solver, BOXES, first[0], size[0]));
    CHECK(next_rank == RANKS && most_peers == 26 && longest_reduction < 50000);
    fmm_free(solver);
}

static void source_in_a_huge_index_space(void) {
    const int64_t huge = 1 << 24;
    double time[16 * 16];
    fmm_solver *solver = NULL;
    OK(fmm_create(&solver, 2, (int64_t[]){huge, huge}, (double[]){1, 1}));
    OK(fmm_set_order(solver, 2));
    OK(fmm_set_boxes(solver, 1, (int64_t[]){huge - 16, 1000}, (int64_t[]){16, 16}));
    OK(fmm_add_source(solver, (double[]){(double)huge - 8.5, 1007.5}, 0));
    OK(fmm_run_boxes(solver, FMM_JOB_SOLVE));
    OK(fmm_get_box(solver, 0, FMM_ARRAY_PHI, time, NULL));
    CHECK(fabs(time[0] - 7.5 * sqrt(2)) < 0.5);
    fmm_free(solver);
}

int main(void) {
    const long before = process_status("VmHWM:");
    boxes_among_many_ranks();
    source_in_a_huge_index_space();
    CHECK(process_status("VmHWM:") - before < 10000);
    return 0;
}
