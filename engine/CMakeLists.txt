# The page must fetch the engine before it can show anything, so only the files in which a run spends its time are
# optimised for speed. A profile of the public instances, in every order, names these.
set(hot_files
  sat/* sets/* results/* simplify/* reading/*
  accelerations/covers accelerations/flip_state accelerations/local_search accelerations/rotation
  accelerations/shared_blocking accelerations/supports accelerations/swaps
  conflicts/conflict_rotation conflicts/part conflicts/region_search
  diagnosis/prober diagrams/diagram diagrams/sets_in_order diagrams/tally linear/simplex logic/constraints formats/word_scanner)

# Only these throw and catch in their normal work. Elsewhere an exception means that memory has run out, and that
# engine is never used again. So the other files need no code that cleans up on the way out.
set(files_that_catch formats/* language/* sat/failures)

foreach(list hot_files files_that_catch)
  list(TRANSFORM ${list} APPEND .cpp)
  file(GLOB_RECURSE ${list} CONFIGURE_DEPENDS ${${list}})
endforeach()
file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)

add_library(engine-headers INTERFACE)
target_include_directories(engine-headers INTERFACE .)
target_include_directories(engine-headers SYSTEM INTERFACE "${pugixml_SOURCE_DIR}/src")
target_compile_options(engine-headers INTERFACE -Wall -Wextra -Wno-missing-field-initializers)
# Native builds are for the tests, so they check the invariants however they are optimised.
if(NOT EMSCRIPTEN)
  target_compile_options(engine-headers INTERFACE -UNDEBUG $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
elseif(EMSCRIPTEN_VERSION VERSION_LESS 3.1.12)
  target_compile_options(engine-headers INTERFACE -Wno-deprecated-experimental-coroutine -Wno-unknown-warning-option)
endif()

add_library(engine INTERFACE)
target_link_libraries(engine INTERFACE engine-headers minisat)

# Of a template that several units instantiate, the linker keeps the first copy, which should be the fast one.
list(REMOVE_ITEM sources ${hot_files})
foreach(source ${hot_files} ${sources})
  set(part engine-code)
  set(options "")
  if(EMSCRIPTEN AND source IN_LIST hot_files)
    string(APPEND part -fast)
  elseif(EMSCRIPTEN)
    list(APPEND options ${FOR_SIZE})
  endif()
  if(EMSCRIPTEN AND source IN_LIST files_that_catch)
    string(APPEND part -catching)
    list(APPEND options -fwasm-exceptions)
  endif()

  if(NOT TARGET ${part})
    add_library(${part} OBJECT)
    set_target_properties(${part} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
    target_compile_options(${part} PRIVATE ${options})
    target_link_libraries(${part} PRIVATE engine-headers minisat)
    target_link_libraries(engine INTERFACE $<TARGET_OBJECTS:${part}> ${part})
  endif()
  target_sources(${part} PRIVATE "${source}")

  # Most of a compiler's time goes to the standard library, and a unit of many files pays for that once.
  file(RELATIVE_PATH path "${CMAKE_CURRENT_SOURCE_DIR}" "${source}")
  if(part MATCHES fast)
    set(unit all)
  elseif(path MATCHES "^(language|formats)/")
    set(unit ${CMAKE_MATCH_1})
  elseif(path MATCHES "^(abduction|conflicts|diagnosis|explain|gates|methods|networks|programs|diagrams|totals)/")
    set(unit uses)
  else()
    set(unit search)
  endif()
  set_source_files_properties("${source}" PROPERTIES UNITY_GROUP ${unit})
endforeach()
