# Builds the core with cargo, always optimised. Sets shared_library and static_library.

find_program(BLOCKFMM_CARGO cargo HINTS "$ENV{CARGO_HOME}/bin" "$ENV{HOME}/.cargo/bin")
if(NOT BLOCKFMM_CARGO)
  message(FATAL_ERROR "blockfmm needs Rust's cargo. Install it, or set BLOCKFMM_CARGO to its path.")
endif()

set(built "${BLOCKFMM_CARGO_TARGET_DIR}/release")
set(soname libblockfmm.so.${PROJECT_VERSION_MAJOR})
set(shared_library "${PROJECT_BINARY_DIR}/${soname}")
set(static_library "${PROJECT_BINARY_DIR}/libblockfmm.a")

# cargo knows what is out of date, so this always runs; the copies keep their dates if nothing was.
add_custom_target(blockfmm_cargo ALL
  COMMAND "${CMAKE_COMMAND}" -E env BLOCKFMM_SONAME=${soname}
    "${BLOCKFMM_CARGO}" build --release --locked --no-default-features
    --target-dir "${BLOCKFMM_CARGO_TARGET_DIR}"
  COMMAND "${CMAKE_COMMAND}" -E copy_if_different "${built}/libblockfmm.so" "${shared_library}"
  COMMAND "${CMAKE_COMMAND}" -E copy_if_different "${built}/libblockfmm.a" "${static_library}"
  BYPRODUCTS "${shared_library}" "${static_library}"
  WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}"
  COMMENT "Building libblockfmm with cargo"
  USES_TERMINAL VERBATIM)
