#include <blockfmm.h>
#include <fenv.h>
#include <math.h>
#include <stddef.h>

int main(void) {
    double phi[] = {-3, 1, 5};
    fmm_solver *solver = NULL;
    if (fmm_create(&solver, 1, (int64_t[]){3}, (double[]){4}) || fmm_redistance(solver, phi, NULL)) return 1;
    fmm_free(solver);
#ifdef USE_LIBM
    if (fmod(phi[2], 3) != 2 || cbrt(phi[1]) != 1) return 1;
#ifdef __SIZEOF_FLOAT128__
    /* The compiler's own runtime divides these, and honours the rounding mode. */
    volatile __float128 one = 1, three = 3, below, above;
    fesetround(FE_DOWNWARD);
    below = one / three;
    fesetround(FE_UPWARD);
    above = one / three;
    if (!(below < above)) return 1;
#endif
#endif
    return phi[2] != 5;
}
