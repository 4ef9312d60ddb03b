# Installs a package that can be moved: every path in it is relative to its own files.

include(CMakePackageConfigHelpers)
set(source_dir "${CMAKE_INSTALL_DATADIR}/blockfmm")
set(config_dir "${CMAKE_INSTALL_LIBDIR}/cmake/blockfmm")
set(stage "${PROJECT_BINARY_DIR}/package")

file(MAKE_DIRECTORY "${stage}")
if(WIN32)
  set(shared_dir "${CMAKE_INSTALL_BINDIR}")
  install(FILES "${import_library}" TYPE LIB)
else()
  set(shared_dir "${CMAKE_INSTALL_LIBDIR}")
  file(CREATE_LINK ${real_name} "${stage}/${soname}" SYMBOLIC)
  file(CREATE_LINK ${soname} "${stage}/${plain_name}" SYMBOLIC)
  install(FILES "${stage}/${soname}" "${stage}/${plain_name}" TYPE LIB)
endif()
install(PROGRAMS "${shared_library}" DESTINATION "${shared_dir}" RENAME ${real_name})
install(FILES "${static_library}" TYPE LIB)
install(FILES include/blockfmm.h include/blockfmm.hpp adapters/mpi/blockfmm_mpi.h
  adapters/lsmlib/blockfmm_lsmlib.h TYPE INCLUDE)
install(DIRECTORY fortran adapters DESTINATION "${source_dir}"
  PATTERN examples EXCLUDE PATTERN templates EXCLUDE)

configure_package_config_file(cmake/blockfmmConfig.cmake.in "${stage}/blockfmmConfig.cmake"
  INSTALL_DESTINATION "${config_dir}"
  PATH_VARS CMAKE_INSTALL_LIBDIR CMAKE_INSTALL_INCLUDEDIR shared_dir source_dir)
write_basic_package_version_file("${stage}/blockfmmConfigVersion.cmake"
  COMPATIBILITY SameMajorVersion)
install(FILES "${stage}/blockfmmConfig.cmake" "${stage}/blockfmmConfigVersion.cmake"
  cmake/blockfmmTargets.cmake DESTINATION "${config_dir}")

foreach(directory LIBDIR INCLUDEDIR DATADIR)
  file(RELATIVE_PATH from_pkgconfig_to_${directory}
    "${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig" "${CMAKE_INSTALL_FULL_${directory}}")
endforeach()
list(JOIN system_libraries " -l" private_libraries)
set(packages blockfmm)

# The compiled module serves Makefile builds with the same compiler.
if(TARGET blockfmm_fortran)
  string(REGEX MATCH "^[0-9]+" compiler_major "${CMAKE_Fortran_COMPILER_VERSION}")
  set(module_dir "blockfmm/${CMAKE_Fortran_COMPILER_ID}-${compiler_major}")
  get_target_property(modules blockfmm_fortran Fortran_MODULE_DIRECTORY)
  set_target_properties(blockfmm_fortran PROPERTIES EXCLUDE_FROM_ALL OFF)
  install(TARGETS blockfmm_fortran)
  install(DIRECTORY "${modules}/" DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}/${module_dir}")
  list(APPEND packages blockfmm-fortran)
endif()

foreach(package IN LISTS packages)
  configure_file(cmake/${package}.pc.in "${stage}/${package}.pc" @ONLY)
  install(FILES "${stage}/${package}.pc" DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig")
endforeach()

foreach(name IN LISTS blockfmm_lsmlib_names)
  install(TARGETS blockfmm_${name})
  string(REPLACE lsmlib blockfmm-lsmlib package ${name})
  string(REGEX REPLACE "_1_([01])" "-1.\\1" package ${package})
  string(REPLACE _float -float package ${package})
  blockfmm_lsmlib_definitions(${name} definitions)
  list(TRANSFORM definitions PREPEND -D)
  list(JOIN definitions " " definitions)
  configure_file(cmake/blockfmm-lsmlib.pc.in "${stage}/${package}.pc" @ONLY)
  install(FILES "${stage}/${package}.pc" DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig")
endforeach()
