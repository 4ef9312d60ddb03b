/* The library's threads inside an OpenMP host. The argument names the check. */

#define _GNU_SOURCE
#include "check.h"

#include <dirent.h>
#include <omp.h>
#include <sched.h>
#include <sys/wait.h>
#include <unistd.h>

enum { N = 64 };

/* Or clang would move its questions to the OpenMP runtime to the start of main. */
#define APART __attribute__((noinline))

/* A joined thread may stay in the kernel's list for a moment. */
static int threads_settle_at(long count) {
    for (int wait = 0; wait < 2000 && process_status("Threads:") != count; wait++) usleep(1000);
    return process_status("Threads:") == count;
}

static void print_count(int setting) {
    fmm_solver *solver = cube(N);
    OK(fmm_set_threads(solver, setting));
    const long used = (long)solve_cube(solver, N);
    CHECK(process_status("Threads:") == used);
    fmm_free(solver);
    CHECK(threads_settle_at(1));
    printf("%ld\n", used);
}

/* Under OMP_PROC_BIND the main thread has one CPU, of the `allowed` that the job was given. */
APART static void bound(int allowed) {
    cpu_set_t before, after, other;
    CHECK(omp_get_num_places() > 0 && sched_getaffinity(0, sizeof before, &before) == 0);
    CHECK(CPU_COUNT(&before) == 1);
    fmm_solver *solver = cube(N);
    CHECK(solve_cube(solver, N) == (allowed < 32 ? allowed : 32));
    DIR *tasks = opendir("/proc/self/task");
    for (struct dirent *task; (task = readdir(tasks));) {
        const int id = atoi(task->d_name);
        if (id == 0 || id == getpid()) continue;
        CHECK(sched_getaffinity(id, sizeof other, &other) == 0 && CPU_COUNT(&other) == allowed);
    }
    closedir(tasks);
    CHECK(sched_getaffinity(0, sizeof after, &after) == 0 && CPU_EQUAL(&before, &after));
    fmm_free(solver);
}

/* LLVM's runtime binds the main thread only when it is first needed, and only once. */
static void before_the_first_region(int allowed) {
    cpu_set_t mine;
    fmm_solver *solver = cube(N);
    CHECK(solve_cube(solver, N) == (allowed < 32 ? allowed : 32));
    CHECK(sched_getaffinity(0, sizeof mine, &mine) == 0 && CPU_COUNT(&mine) == allowed);
    fmm_free(solver);
}

APART static void first_region(int allowed) {
    cpu_set_t mine;
    int most = 0;
#pragma omp parallel num_threads(2) private(mine) reduction(max : most)
    most = sched_getaffinity(0, sizeof mine, &mine) ? CPU_SETSIZE : CPU_COUNT(&mine);
    /* A place may be a whole core, with its hardware threads. */
    CHECK(most <= omp_get_place_num_procs(0) && (most < allowed || omp_get_num_places() == 1));
    fmm_solver *solver = cube(N);
    CHECK(solve_cube(solver, N) == (allowed < 32 ? allowed : 32));
    CHECK(sched_getaffinity(0, sizeof mine, &mine) == 0 && CPU_COUNT(&mine) <= most);
    fmm_free(solver);
}

static void in_parallel_region(void) {
    int solved = 0;
#pragma omp parallel num_threads(4) reduction(+ : solved)
    for (int round = 0; round < 3; round++) {
        fmm_solver *solver = cube(N);
        OK(fmm_set_threads(solver, 2));
        solved += solve_cube(solver, N) == 2;
        fmm_free(solver);
    }
    CHECK(solved == 12 && threads_settle_at(4));
}

static void after_fork(void) {
    fmm_solver *solver = cube(N);
    OK(fmm_set_threads(solver, 3));
    for (int solves_in_child = 0; solves_in_child < 2; solves_in_child++) {
        int status = -1;
        CHECK(solve_cube(solver, N) == 3);
        const pid_t child = fork();
        if (child == 0) {
            if (solves_in_child) CHECK(solve_cube(solver, N) == 3 && process_status("Threads:") == 3);
            fmm_free(solver);
            _exit(!threads_settle_at(1));
        }
        CHECK(waitpid(child, &status, 0) == child && status == 0);
    }
    fmm_free(solver);
}

static void cycles(void) {
    long settled = 0;
    for (int cycle = 0; cycle < 10000; cycle++) {
        const int n = cycle % 20 == 0 ? 36 : 8;
        fmm_solver *solver = cube(n);
        OK(fmm_set_threads(solver, 3));
        CHECK(solve_cube(solver, (size_t)n) == (n == 36 ? 3 : 1));
        fmm_free(solver);
        if (cycle == 999) settled = process_status("VmRSS:");
    }
    CHECK(process_status("VmRSS:") < settled + 512 && threads_settle_at(1));
}

static int free_the_solver(double fraction, void *solver) {
    if (fraction == 1) fmm_free(solver);
    return 0;
}

/* A solver that is freed during its own job lives until the job ends. */
static void freed_in_use(void) {
    double *time = doubles(N * N * N);
    fmm_solver *solver = cube(N);
    OK(fmm_set_threads(solver, 2));
    OK(fmm_set_progress(solver, free_the_solver, solver));
    OK(fmm_solve(solver, time, NULL));
    CHECK(time[N - 1] == N - 1 && threads_settle_at(1));
    free(time);
}

int main(int count, char **arguments) {
    CHECK(count > 1);
    const char *name = arguments[1];
    const int number = count > 2 ? atoi(arguments[2]) : 0;
    if (!strcmp(name, "count")) print_count(number);
    else if (!strcmp(name, "bound")) bound(number);
    else if (!strcmp(name, "early")) before_the_first_region(number), first_region(number);
    else if (!strcmp(name, "region")) in_parallel_region();
    else if (!strcmp(name, "fork")) after_fork();
    else if (!strcmp(name, "cycles")) cycles();
    else if (!strcmp(name, "freed")) freed_in_use();
    else return 2;
    return 0;
}
