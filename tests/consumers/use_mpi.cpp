// The adapter is linked and called; without MPI_Init it can only refuse.
#include <mpi.h>

#include <blockfmm.hpp>
#include <blockfmm_mpi.h>

int main() {
    return fmm_mpi_attach(blockfmm::solver({3}, {1.0}).get(), MPI_COMM_WORLD) != FMM_ERROR_ARGUMENT;
}
