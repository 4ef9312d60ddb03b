# Defines the blockfmm:: targets, for the source tree and for the installed package alike. A last
# argument GLOBAL makes them visible to a parent project.
#
# A .mod file belongs to one compiler and an MPI handle to one vendor, so the Fortran module and
# the MPI adapter are compiled from source in the project that uses them.

cmake_policy(PUSH)
cmake_policy(VERSION 3.18...3.31)

# One library for each precision and each signature that LSMLIB's extension call has had.
set(blockfmm_lsmlib_names
  lsmlib lsmlib_float lsmlib_1_1 lsmlib_1_1_float lsmlib_1_0 lsmlib_1_0_float)

function(blockfmm_lsmlib_definitions name result)
  set(definitions)
  if(name MATCHES "_1_([01])")
    list(APPEND definitions BLOCKFMM_LSMLIB_RELEASE=1${CMAKE_MATCH_1})
  endif()
  if(name MATCHES "_float$")
    list(APPEND definitions BLOCKFMM_LSMLIB_FLOAT)
  endif()
  set(${result} "${definitions}" PARENT_SCOPE)
endfunction()

# Only Windows has an `import` library.
function(blockfmm_import_shared name file import)
  add_library(blockfmm::${name} SHARED IMPORTED ${ARGN})
  get_filename_component(soname "${file}" NAME)
  if(WIN32)
    set(linked_by IMPORTED_IMPLIB "${import}")
  elseif(APPLE)
    set(linked_by IMPORTED_SONAME "@rpath/${soname}")
  else()
    set(linked_by IMPORTED_SONAME "${soname}")
  endif()
  set_target_properties(blockfmm::${name} PROPERTIES IMPORTED_LOCATION "${file}" ${linked_by})
endfunction()

# `static` lists the static library, and the system's libraries that it needs.
function(blockfmm_add_core shared import static include)
  blockfmm_import_shared(blockfmm "${shared}" "${import}" ${ARGN})
  add_library(blockfmm::static INTERFACE IMPORTED ${ARGN})
  target_link_libraries(blockfmm::static INTERFACE ${static})
  target_include_directories(blockfmm::blockfmm INTERFACE "${include}")
  target_include_directories(blockfmm::static INTERFACE "${include}")
endfunction()

# Compiles `sources` once for the whole project, against `libraries` and the core. The public name
# is an imported target, so that a project can export targets that link it.
function(blockfmm_add_adapter name scope sources libraries)
  if(NOT TARGET blockfmm_${name})
    set(modules "${CMAKE_CURRENT_BINARY_DIR}/blockfmm_modules/${name}")
    file(MAKE_DIRECTORY "${modules}")
    add_library(blockfmm_${name} STATIC EXCLUDE_FROM_ALL ${sources})
    set_target_properties(blockfmm_${name} PROPERTIES
      Fortran_MODULE_DIRECTORY "${modules}" Fortran_FORMAT FREE C_STANDARD 99
      POSITION_INDEPENDENT_CODE ON)
    target_include_directories(blockfmm_${name} PUBLIC "${modules}")
    set(core blockfmm::blockfmm)
    if(BLOCKFMM_STATIC)
      set(core blockfmm::static)
    endif()
    target_link_libraries(blockfmm_${name} PUBLIC ${libraries} ${core})
  endif()
  if(NOT TARGET blockfmm::${name})
    add_library(blockfmm::${name} INTERFACE IMPORTED ${scope})
    target_link_libraries(blockfmm::${name} INTERFACE blockfmm_${name})
  endif()
endfunction()

function(blockfmm_add_fortran root)
  if(CMAKE_Fortran_COMPILER_LOADED)
    blockfmm_add_adapter(fortran "${ARGN}"
      "${root}/fortran/blockfmm_c.f90;${root}/fortran/blockfmm.f90" "")
  endif()
endfunction()

# Compiled as C++, some MPIs' mpi.h brings in bindings that need a library of their own. A project
# that has found that library links it; any other does without the bindings. Searching for it here
# could find another vendor's.
function(blockfmm_serve_cxx_with_mpi)
  if(CMAKE_CXX_COMPILER_LOADED)
    include(CheckCXXSourceCompiles)
    set(CMAKE_REQUIRED_LIBRARIES MPI::MPI_C)
    set(CMAKE_REQUIRED_QUIET ON)
    check_cxx_source_compiles("#include <mpi.h>\nint main() { return 0; }" BLOCKFMM_MPI_LINKS_AS_CXX)
  endif()
  if(NOT BLOCKFMM_MPI_LINKS_AS_CXX)
    set(unbound "$<AND:$<COMPILE_LANGUAGE:CXX>,$<NOT:$<TARGET_EXISTS:MPI::MPI_CXX>>>")
    set_property(TARGET blockfmm::mpi APPEND PROPERTY INTERFACE_COMPILE_DEFINITIONS
      "$<${unbound}:OMPI_SKIP_MPICXX>" "$<${unbound}:MPICH_SKIP_MPICXX>")
    set_property(TARGET blockfmm::mpi APPEND PROPERTY INTERFACE_LINK_LIBRARIES
      "$<TARGET_NAME_IF_EXISTS:MPI::MPI_CXX>")
  endif()
endfunction()

# A macro, so that the caller sees what FindMPI found. C must be enabled.
macro(blockfmm_add_mpi root)
  if(NOT TARGET MPI::MPI_C)
    find_package(MPI QUIET COMPONENTS C)
  endif()
  if(TARGET MPI::MPI_C)
    blockfmm_add_adapter(mpi "${ARGN}" "${root}/adapters/mpi/blockfmm_mpi.c" MPI::MPI_C)
    target_include_directories(blockfmm_mpi PUBLIC "${root}/adapters/mpi")
    blockfmm_serve_cxx_with_mpi()
    if(TARGET blockfmm::fortran AND NOT TARGET MPI::MPI_Fortran)
      find_package(MPI QUIET COMPONENTS C Fortran)
    endif()
    if(TARGET blockfmm::fortran AND TARGET MPI::MPI_Fortran)
      blockfmm_add_adapter(mpi_fortran "${ARGN}" "${root}/adapters/mpi/blockfmm_mpi.F90"
        "blockfmm_fortran;blockfmm_mpi;MPI::MPI_Fortran")
      if(NOT MPI_Fortran_HAVE_F08_MODULE)
        target_compile_definitions(blockfmm_mpi_fortran PRIVATE BLOCKFMM_NO_MPI_F08)
      endif()
    endif()
  endif()
endmacro()

cmake_policy(POP)
