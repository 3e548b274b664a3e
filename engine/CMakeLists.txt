file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(engine STATIC ${sources})

# Each folder is compiled as one unit, which reads the standard headers far fewer times.
set_target_properties(engine PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
foreach(source ${sources})
  file(RELATIVE_PATH path "${CMAKE_CURRENT_SOURCE_DIR}" "${source}")
  get_filename_component(folder "${path}" DIRECTORY)
  string(REPLACE "/" "-" folder "${folder}")
  set_source_files_properties("${source}" PROPERTIES UNITY_GROUP ${folder})
endforeach()

target_include_directories(engine PUBLIC .)
target_link_libraries(engine PRIVATE minisat)
target_compile_options(engine PUBLIC -Wall -Wextra -Wno-missing-field-initializers)
# Native builds are for the tests, so they check the invariants however they are optimised.
if(NOT EMSCRIPTEN)
  target_compile_options(engine PUBLIC -UNDEBUG)
endif()
if(EMSCRIPTEN AND EMSCRIPTEN_VERSION VERSION_LESS 3.1.12)
  target_compile_options(engine PUBLIC -Wno-deprecated-experimental-coroutine -Wno-unknown-warning-option)
endif()
