# What the libraries are called on the target's system.
#
#   plain_name        the shared library as cargo writes it, and as the linker seeks it
#   soname            as the loader seeks it
#   real_name         as it is installed
#   import_name       its import library, on Windows
#   static_name       the static library
#   system_libraries  what the static library needs
#   adapter_suffix    what follows the name of a shared library that CMake builds
#   own_folder        what stands for a shared library's own folder in its search path

set(static_name ${CMAKE_STATIC_LIBRARY_PREFIX}blockfmm${CMAKE_STATIC_LIBRARY_SUFFIX})
set(import_name "")
if(WIN32)
  set(plain_name blockfmm.dll)
  set(soname ${plain_name})
  set(real_name ${plain_name})
  set(import_name libblockfmm.dll.a)
  if(NOT MINGW)
    set(import_name blockfmm.dll.lib)
  endif()
  set(system_libraries advapi32 dbghelp ntdll userenv ws2_32)
  set(adapter_suffix .dll)
  set(own_folder "")
elseif(APPLE)
  set(plain_name libblockfmm.dylib)
  set(soname libblockfmm.${PROJECT_VERSION_MAJOR}.dylib)
  set(real_name libblockfmm.${PROJECT_VERSION}.dylib)
  set(system_libraries m)
  set(adapter_suffix .${PROJECT_VERSION_MAJOR}.dylib)
  set(own_folder @loader_path)
else()
  set(plain_name libblockfmm.so)
  set(soname libblockfmm.so.${PROJECT_VERSION_MAJOR})
  set(real_name libblockfmm.so.${PROJECT_VERSION})
  set(system_libraries m pthread dl)
  set(adapter_suffix .so.${PROJECT_VERSION_MAJOR})
  set(own_folder "$ORIGIN")
endif()
