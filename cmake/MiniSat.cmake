# MiniSat 2.2.1 as the target `minisat`. It is fetched at a pinned version, and never kept in this repository.
#
# MINISAT_SOURCE may name a local copy: a source folder, or Debian's minisat2_2.2.1.orig.tar.gz, which the
# set-up script fetches through apt. Without it, the same sources come from the upstream repository.
include(FetchContent)

set(MINISAT_SOURCE "" CACHE PATH "A folder or archive with the sources of MiniSat 2.2.1")

if(IS_DIRECTORY "${MINISAT_SOURCE}")
  set(minisat_SOURCE_DIR "${MINISAT_SOURCE}")
else()
  if(MINISAT_SOURCE)
    set(origin URL "${MINISAT_SOURCE}"
      URL_HASH SHA256=e54afa3c192c1753bc8075c0c7e126d5c495d9066e3f90a2588091149ac9ca40)
  else()
    set(origin GIT_REPOSITORY https://github.com/niklasso/minisat.git
      GIT_TAG eca5b99ab0d8852fc2fb1ee3c8faa0ea37fe473a)
  endif()
  # The subfolder does not exist, so that only the download happens.
  FetchContent_Declare(minisat ${origin} SOURCE_SUBDIR none)
  FetchContent_MakeAvailable(minisat)
endif()

# A few headers are shadowed from the build folder, so the sources themselves stay as they are.
set(shadow "${CMAKE_BINARY_DIR}/minisat-shadow")

# By way of a copy, so that an unchanged header keeps its time and nothing is compiled again.
function(write_shadow path text)
  file(WRITE "${shadow}/new/${path}" "${text}")
  configure_file("${shadow}/new/${path}" "${shadow}/${path}" COPYONLY)
endfunction()

# shadow_header(HEADER OLD NEW [OLD NEW]...)
function(shadow_header header)
  file(READ "${minisat_SOURCE_DIR}/minisat/${header}" text)
  while(ARGN)
    list(POP_FRONT ARGN old new)
    string(REPLACE "${old}" "${new}" text "${text}")
  endwhile()
  write_shadow(minisat/${header} "${text}")
endfunction()

# Standard C++ allows no default argument in a friend declaration, so it moves to the definition.
shadow_header(core/SolverTypes.h "bool sign = false)" "bool sign)" "bool sign) {" "bool sign = false) {")
# A run has several solvers, most of them tiny. Each would start with 4 MB for clauses.
shadow_header(mtl/Alloc.h "start_cap = 1024*1024" "start_cap = 1024")

# Its options parse a command line and print their help, which would link in strtod and printf. Only their defaults count.
write_shadow(minisat/utils/Options.h [[
#pragma once
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include "minisat/mtl/IntTypes.h"
namespace Minisat {
struct OptionRange { template <class... Ends> OptionRange(Ends...) {} };
template <class T> struct DefaultOption {
  DefaultOption(const char*, const char*, const char*, T value, OptionRange = {}) : value(value) {}
  operator T() const { return value; }
  T value;
};
using IntRange = OptionRange;
using DoubleRange = OptionRange;
using IntOption = DefaultOption<int>;
using DoubleOption = DefaultOption<double>;
using BoolOption = DefaultOption<bool>;
}
]])

# MiniSat's file parser includes zlib. None of it is called, so declarations are enough.
write_shadow(zlib.h "#pragma once\ntypedef void* gzFile;\nint gzread(gzFile, void*, unsigned);\n")

configure_file("${minisat_SOURCE_DIR}/LICENSE" "${CMAKE_BINARY_DIR}/MINISAT-LICENSE" COPYONLY)

add_library(minisat STATIC "${minisat_SOURCE_DIR}/minisat/core/Solver.cc")
target_include_directories(minisat SYSTEM PUBLIC "${shadow}" "${minisat_SOURCE_DIR}")
target_compile_options(minisat PRIVATE -w)
