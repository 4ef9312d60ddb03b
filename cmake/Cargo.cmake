# Builds the core with cargo, always optimised. Sets shared_library and static_library, and on Windows
# import_library.

find_program(BLOCKFMM_CARGO cargo HINTS "$ENV{CARGO_HOME}/bin" "$ENV{HOME}/.cargo/bin")
if(NOT BLOCKFMM_CARGO)
  message(FATAL_ERROR "blockfmm needs Rust's cargo. Install it, or set BLOCKFMM_CARGO to its path.")
endif()

# The target is always named, since cargo's own settings may name one that is not this project's.
execute_process(COMMAND "${BLOCKFMM_CARGO}" -vV OUTPUT_VARIABLE about_cargo)
string(REGEX MATCH "host: ([^\n]+)" host_line "${about_cargo}")
set(rust_host "${CMAKE_MATCH_1}")
set(c_compiler "'${CMAKE_C_COMPILER}' ${CMAKE_C_COMPILER_ARG1}")
if(CMAKE_C_COMPILER_TARGET AND CMAKE_C_COMPILE_OPTIONS_TARGET)
  string(APPEND c_compiler " ${CMAKE_C_COMPILE_OPTIONS_TARGET}${CMAKE_C_COMPILER_TARGET}")
endif()
if(CMAKE_SYSROOT)
  string(APPEND c_compiler " '--sysroot=${CMAKE_SYSROOT}'")
endif()

if(BLOCKFMM_RUST_TARGET)
  set(rust_target "${BLOCKFMM_RUST_TARGET}")
elseif(APPLE OR WIN32)
  set(processor "${CMAKE_SYSTEM_PROCESSOR}")
  if(APPLE AND CMAKE_OSX_ARCHITECTURES)
    set(processor "${CMAKE_OSX_ARCHITECTURES}")
  endif()
  string(TOLOWER "${processor}" processor)
  string(REPLACE arm64 aarch64 processor "${processor}")
  string(REPLACE amd64 x86_64 processor "${processor}")
  if(processor MATCHES ";")
    message(FATAL_ERROR "blockfmm builds for one architecture at a time; CMAKE_OSX_ARCHITECTURES "
      "is ${CMAKE_OSX_ARCHITECTURES}.")
  elseif(APPLE)
    set(rust_target ${processor}-apple-darwin)
  elseif(MINGW)
    set(rust_target ${processor}-pc-windows-gnu)
  else()
    set(rust_target ${processor}-pc-windows-msvc)
  endif()
elseif(CMAKE_CROSSCOMPILING)
  execute_process(COMMAND sh -c "${c_compiler} -dumpmachine" OUTPUT_VARIABLE machine ERROR_QUIET)
  if(NOT machine MATCHES "^([a-z0-9_]+)-")
    string(REGEX MATCH "^(.*)$" machine "${CMAKE_SYSTEM_PROCESSOR}")
  endif()
  string(REPLACE ppc64 powerpc64 processor "${CMAKE_MATCH_1}")
  string(REPLACE riscv64 riscv64gc processor "${processor}")
  set(rust_target ${processor}-unknown-linux-gnu)
  if(machine MATCHES musl)
    set(rust_target ${processor}-unknown-linux-musl)
  endif()
else()
  set(rust_target "${rust_host}")
endif()
if(NOT rust_target MATCHES "^[^-]+-")
  message(FATAL_ERROR "blockfmm cannot tell which target to build for. Check that "
    "`${BLOCKFMM_CARGO} -vV` runs, or set BLOCKFMM_RUST_TARGET, as to aarch64-unknown-linux-gnu.")
endif()

include(cmake/FileNames.cmake)
set(cargo_settings BLOCKFMM_SONAME=${soname})
if(APPLE AND CMAKE_OSX_DEPLOYMENT_TARGET)
  list(APPEND cargo_settings MACOSX_DEPLOYMENT_TARGET=${CMAKE_OSX_DEPLOYMENT_TARGET})
endif()
if(NOT rust_target STREQUAL rust_host AND NOT MSVC)
  set(linker "${CMAKE_C_COMPILER}")
  if(CMAKE_HOST_UNIX)
    # cargo takes one path for the linker, so a script adds the compiler's options.
    set(linker "${PROJECT_BINARY_DIR}/rust-linker")
    file(WRITE "${linker}" "#!/bin/sh\nexec ${c_compiler} \"$@\"\n")
    execute_process(COMMAND chmod +x "${linker}")
  endif()
  string(MAKE_C_IDENTIFIER "CARGO_TARGET_${rust_target}_LINKER" variable)
  string(TOUPPER "${variable}" variable)
  list(APPEND cargo_settings "${variable}=${linker}")
endif()

set(built "${BLOCKFMM_CARGO_TARGET_DIR}/${rust_target}/release")
set(shared_library "${PROJECT_BINARY_DIR}/${soname}")
set(static_library "${PROJECT_BINARY_DIR}/${static_name}")
set(copy "${CMAKE_COMMAND}" -E copy_if_different)
set(copies COMMAND ${copy} "${built}/${plain_name}" "${shared_library}")
set(import_library "")
if(WIN32)
  set(import_library "${PROJECT_BINARY_DIR}/${import_name}")
  list(APPEND copies COMMAND ${copy} "${built}/${import_name}" "${import_library}")
endif()
if(APPLE OR WIN32)
  list(APPEND copies COMMAND ${copy} "${built}/${static_name}" "${static_library}")
else()
  list(APPEND copies
    COMMAND "${CMAKE_COMMAND}" "-DFROM=${built}/${static_name}" "-DTO=${static_library}"
    "-DLINKER=${CMAKE_LINKER}" "-DOBJCOPY=${CMAKE_OBJCOPY}" "-DAR=${CMAKE_AR}"
    -P cmake/SealArchive.cmake)
endif()

# cargo knows what is out of date, so this always runs; the copies keep their dates if nothing was.
add_custom_target(blockfmm_cargo ALL
  COMMAND "${CMAKE_COMMAND}" -E env ${cargo_settings}
    "${BLOCKFMM_CARGO}" build --release --locked --no-default-features
    --target ${rust_target} --target-dir "${BLOCKFMM_CARGO_TARGET_DIR}"
  ${copies}
  BYPRODUCTS "${shared_library}" "${static_library}" ${import_library}
  WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}"
  COMMENT "Building libblockfmm with cargo"
  USES_TERMINAL VERBATIM)
