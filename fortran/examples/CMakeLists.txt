cmake_minimum_required(VERSION 3.18...3.31)
project(blockfmm_fortran_examples LANGUAGES Fortran)

if(NOT TARGET blockfmm::fortran)
  find_package(blockfmm REQUIRED COMPONENTS fortran OPTIONAL_COMPONENTS mpi)
endif()

add_library(example_support STATIC
  bodies.f90 levels.f90 number_files.f90 pictures.f90 speed_files.f90 stl_files.f90 vortex.f90 vtk_files.f90)
target_include_directories(example_support PUBLIC "${CMAKE_CURRENT_BINARY_DIR}")
target_link_libraries(example_support PUBLIC blockfmm::fortran)

foreach(example demo solve_file vortex_drop rays stl_distance plic_distance two_levels frank_disc)
  add_executable(${example} ${example}.f90)
  target_link_libraries(${example} PRIVATE example_support)
endforeach()

if(TARGET blockfmm::mpi_fortran AND MPI_Fortran_HAVE_F08_MODULE)
  foreach(example vortex_drop_mpi wall_distance_mpi)
    add_executable(${example} ${example}.f90)
    target_link_libraries(${example} PRIVATE example_support blockfmm::mpi_fortran)
  endforeach()
endif()
