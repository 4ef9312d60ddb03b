/* The entry points of LSMLIB's fast marching, on blockfmm. A program that includes LSMLIB's own
 * header needs only to relink; this one is for those that no longer have it.
 *
 * Arrays are dense with the first index fastest. A mask is NULL, or negative at excluded nodes.
 * The result is 0, 1 for a failure (fmm_last_error() has the cause), or 2 for a bad order. */

#ifndef BLOCKFMM_LSMLIB_H
#define BLOCKFMM_LSMLIB_H

#ifdef BLOCKFMM_LSMLIB_FLOAT
typedef float fmm_lsmlib_real;
#else
typedef double fmm_lsmlib_real;
#endif

/* The release of LSMLIB that the caller is written for: 20 for 2.x, 11 for 1.1, or 10 for 0.9 to
 * 1.0.1. They differ in the middle arguments of the extension, and each has its own library. */
#ifndef BLOCKFMM_LSMLIB_RELEASE
#define BLOCKFMM_LSMLIB_RELEASE 20
#endif

#if BLOCKFMM_LSMLIB_RELEASE == 20
#define BLOCKFMM_LSMLIB_SOURCES                                                                    \
    fmm_lsmlib_real **sources, int count, fmm_lsmlib_real *mask, fmm_lsmlib_real *extension_mask
#elif BLOCKFMM_LSMLIB_RELEASE == 11
#define BLOCKFMM_LSMLIB_SOURCES                                                                    \
    fmm_lsmlib_real *mask, fmm_lsmlib_real **sources, fmm_lsmlib_real *extension_mask, int count
#elif BLOCKFMM_LSMLIB_RELEASE == 10
#define BLOCKFMM_LSMLIB_SOURCES fmm_lsmlib_real *mask, fmm_lsmlib_real **sources, int count
#else
#error "BLOCKFMM_LSMLIB_RELEASE must be 20, 11 or 10"
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* The signed distance to the zero contour of phi. */
typedef int fmm_lsmlib_distance(fmm_lsmlib_real *distance, fmm_lsmlib_real *phi,
                                fmm_lsmlib_real *mask, int order, int *dims, fmm_lsmlib_real *dx);
fmm_lsmlib_distance computeDistanceFunction2d, computeDistanceFunction3d;

/* Solves for the negative entries of phi, in place. Those that no front reaches stay as they are. */
typedef int fmm_lsmlib_eikonal(fmm_lsmlib_real *phi, fmm_lsmlib_real *speed, fmm_lsmlib_real *mask,
                               int order, int *dims, fmm_lsmlib_real *dx);
fmm_lsmlib_eikonal solveEikonalEquation2d, solveEikonalEquation3d;

/* The signed distance, and `count` fields that carry the sources' values off the contour. */
typedef int fmm_lsmlib_extension(fmm_lsmlib_real *distance, fmm_lsmlib_real **fields,
                                 fmm_lsmlib_real *phi, BLOCKFMM_LSMLIB_SOURCES, int order,
                                 int *dims, fmm_lsmlib_real *dx);
fmm_lsmlib_extension computeExtensionFields2d, computeExtensionFields3d;

#ifdef __cplusplus
}
#endif

#endif
