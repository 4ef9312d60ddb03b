/* Loads and unloads the library named by the argument, from threads that outlive it. */

#define _GNU_SOURCE
#include <blockfmm.h>
#include <dlfcn.h>
#include <pthread.h>
#include <stdlib.h>

#define FUNCTION(name) (__extension__(__typeof__(&name)) dlsym(library, #name))

enum { N = 48 };

static void *use(void *path) {
    static double time[N * N * N];
    void *library = dlopen(path, RTLD_NOW | RTLD_LOCAL);
    fmm_solver *solver = NULL;
    time[N - 1] = 0;
    if (!library || FUNCTION(fmm_create)(&solver, 3, (int64_t[]){N, N, N}, (double[]){1, 1, 1}) ||
        FUNCTION(fmm_set_threads)(solver, 3) || !FUNCTION(fmm_set_order)(solver, 9) ||
        FUNCTION(fmm_add_source)(solver, (double[]){0, 0, 0}, 0) ||
        FUNCTION(fmm_solve)(solver, time, NULL) || time[N - 1] != N - 1) {
        exit(1);
    }
    FUNCTION(fmm_free)(solver);
    if (dlclose(library)) exit(1);
    return NULL;
}

int main(int count, char **arguments) {
    for (int round = 0; round < 10; round++) {
        pthread_t thread;
        if (count < 2 || pthread_create(&thread, NULL, use, arguments[1])) return 1;
        pthread_join(thread, NULL);
        use(arguments[1]);
    }
    return 0;
}
