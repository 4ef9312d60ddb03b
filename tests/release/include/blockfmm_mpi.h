/* blockfmm across the MPI ranks of your own decomposition.
 *
 * Each rank creates a solver for its subdomain, and all attach together. From then on the jobs
 * are collective, and so is fmm_free. MPI is called only on the calling thread, through a
 * duplicate of the communicator. */

#ifndef BLOCKFMM_MPI_H
#define BLOCKFMM_MPI_H

#include <blockfmm.h>
#include <mpi.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Dimension d of the communicator splits axis d, and its period says whether that is periodic. */
int fmm_mpi_attach(fmm_solver *solver, MPI_Comm cartesian);

/* For any communicator. `neighbours` holds `count` ranks, two for each axis: the one beyond its
 * low end and the one beyond its high end, or MPI_PROC_NULL or a negative number for none. A listed
 * axis is periodic if its neighbours form a ring. */
int fmm_mpi_attach_neighbours(fmm_solver *solver, MPI_Comm comm, int count, const int *neighbours);

/* For boxes on any communicator, before fmm_set_boxes. Each rank's solver is for the whole index space. */
int fmm_mpi_attach_boxes(fmm_solver *solver, MPI_Comm comm);

/* The same three for Fortran handles. */
int fmm_mpi_attach_f(fmm_solver *solver, int64_t cartesian);
int fmm_mpi_attach_neighbours_f(fmm_solver *solver, int64_t comm, int count, const int *neighbours);
int fmm_mpi_attach_boxes_f(fmm_solver *solver, int64_t comm);

#ifdef __cplusplus
}
#endif

#endif
