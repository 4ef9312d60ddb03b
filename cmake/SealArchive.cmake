# A script: makes of cargo's archive FROM one that offers only the functions of blockfmm.h, as TO.
#
# Rust's archive also holds its own libm and compiler runtime, such as cbrt and __divtf3. A host
# would get those in place of its own, and they round differently.

if(NOT "${FROM}" IS_NEWER_THAN "${TO}")
  return()
endif()

function(run tool)
  execute_process(COMMAND "${tool}" ${ARGN} RESULT_VARIABLE status)
  if(NOT status EQUAL 0)
    message(FATAL_ERROR "blockfmm: ${tool} could not make the static library: ${status}")
  endif()
endfunction()

file(READ "${CMAKE_CURRENT_LIST_DIR}/../include/blockfmm.h" header)
string(REGEX MATCHALL "\n[a-z *]+[ *]fmm_[a-z0-9_]+\\(" functions "${header}")
list(TRANSFORM functions REPLACE "^.*(fmm_[a-z0-9_]+).$" "--undefined=\\1")

get_filename_component(folder "${TO}" DIRECTORY)
set(object "${folder}/blockfmm.o")
run("${LINKER}" -r ${functions} "${FROM}" -o "${object}")
# Without its groups the object cannot lose a section to another Rust library in the same program.
run("${OBJCOPY}" --wildcard --keep-global-symbol=fmm_* --remove-section=.group
  --remove-section=.llvmbc --remove-section=.llvmcmd "${object}")
file(REMOVE "${TO}")
run("${AR}" rcs "${TO}" "${object}")
file(REMOVE "${object}")
