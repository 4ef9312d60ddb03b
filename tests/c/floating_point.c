/* Prints a hash of the results of every job. With an argument it first turns on the traps and
 * rounds upwards. The hash must not depend on that, nor on -ffast-math. */

#define _GNU_SOURCE
#include "check.h"

#include <fenv.h>

enum { N = 40, SIDE = N + 2, ALL = SIDE * SIDE * SIDE, FIRST = 1 + SIDE + SIDE * SIDE };
static const int64_t strides[] = {1, SIDE, SIDE * SIDE};
static double phi[ALL], speed[ALL], out[ALL], field[ALL];
static uint64_t hash;
static unsigned host_state;

static unsigned state(void) {
    const int portable = fegetexcept() << 16 | fegetround() | fetestexcept(FE_ALL_EXCEPT);
#ifdef __x86_64__
    return (unsigned)portable + (__builtin_ia32_stmxcsr() << 8);
#else
    return (unsigned)portable;
#endif
}

static int progress(double fraction, void *calls) {
    (void)fraction;
    CHECK(state() == host_state);
    return ++*(int *)calls < 0;
}

static void after(int status, int expected, const double *result) {
    CHECK(status == expected && state() == host_state);
    for (size_t i = 0; i < sizeof out; i++) hash = hash * 31 + ((const unsigned char *)result)[i];
}

static void fill_with_signalling_nan(double *array) {
    const uint64_t bits = 0x7ff0000000000001u;
    for (int at = 0; at < ALL; at++) memcpy(&array[at], &bits, sizeof bits);
}

int main(int count, char **arguments) {
    (void)arguments;
    fill_with_signalling_nan(phi);
    fill_with_signalling_nan(speed);
    fill_with_signalling_nan(field);
    for (int at = 0; at < N * N * N; at++) {
        const int i = at % N, j = at / N % N, k = at / N / N, place = FIRST + i + SIDE * (j + SIDE * k);
        const int level = (i - 19) * (i - 19) + (j - 17) * (j - 17) + (k - 21) * (k - 21) - 90;
        /* Denormal, so that a flush to zero would lose the contour. */
        const uint64_t bits = (uint64_t)(level < 0) << 63 | (uint64_t)abs(level) << 20;
        memcpy(&phi[place], &bits, sizeof bits);
        speed[place] = at % 11;
        field[place] = i + j;
    }
    fmm_solver *solver = cube(N);
    OK(fmm_add_source(solver, (double[]){7.25, 9.5, 30}, 1));
    if (count > 1) {
        feclearexcept(FE_ALL_EXCEPT);
        feraiseexcept(FE_UNDERFLOW);
        feenableexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW);
        fesetround(FE_UPWARD);
    }
    host_state = state();

    int calls = 0;
    OK(fmm_set_progress(solver, progress, &calls));
    OK(fmm_set_threads(solver, 2));
    for (int variant = 0; variant < 4; variant++) {
        OK(fmm_set_order(solver, 1 + variant % 2));
        OK(fmm_set_interface(solver, variant % 2 ? FMM_INTERFACE_CUBIC : FMM_INTERFACE_LINEAR));
        OK(fmm_set_method(solver, variant < 2 ? FMM_METHOD_VECTOR : FMM_METHOD_HEAP));
        after(fmm_set_speed(solver, speed + FIRST, strides), FMM_OK, speed);
        after(fmm_set_speed(solver, speed, strides), FMM_ERROR_ARGUMENT, speed);
        fill_with_signalling_nan(out);
        after(fmm_solve(solver, out + FIRST, strides), FMM_OK, out);
        after(fmm_redistance(solver, out, strides), FMM_ERROR_ARGUMENT, out);
        memcpy(out, phi, sizeof out);
        after(fmm_signed_time(solver, out + FIRST, strides), FMM_OK, out);
        memcpy(out, field, sizeof out);
        after(fmm_extend(solver, phi + FIRST, strides, 1, (double *[]){out + FIRST}, strides), FMM_OK, out);
    }
    fmm_free(solver);
    CHECK(calls > 0 && state() == host_state);
    printf("%llx\n", (unsigned long long)hash);
    return 0;
}
