add_library(bindings OBJECT bindings.cpp changes.cpp document.cpp jobs.cpp network_reports.cpp
  preferences_report.cpp reports.cpp step_reports.cpp)
add_library(full-bindings OBJECT full_engine.cpp abduction_jobs.cpp diagnosis_jobs.cpp total_jobs.cpp)
foreach(part bindings full-bindings)
  target_link_libraries(${part} PRIVATE engine-headers minisat)
  target_compile_options(${part} PRIVATE ${FOR_SIZE} -fwasm-exceptions)
  set_target_properties(${part} PROPERTIES UNITY_BUILD ON)
endforeach()

# See full_engine.h. The linker leaves out whatever an engine's bindings do not reach.
add_executable(engine-module $<TARGET_OBJECTS:bindings>)
add_executable(full-engine-module $<TARGET_OBJECTS:bindings> $<TARGET_OBJECTS:full-bindings>)

foreach(name engine full-engine)
  target_link_libraries(${name}-module PRIVATE engine)
  set_target_properties(${name}-module PROPERTIES
    LINKER_LANGUAGE CXX OUTPUT_NAME ${name} SUFFIX .js RUNTIME_OUTPUT_DIRECTORY "${CMAKE_BINARY_DIR}")

  # One build serves browsers and Node: the API hands it a compiled module and a memory, so it loads nothing itself.
  # Without dynamic execution it runs under a content security policy that has no unsafe-eval.
  # Inlining every function that has one caller makes huge ones, which a JavaScript engine is slow to optimise.
  # With their names, Binaryen puts similar functions side by side, and they compress better. The package has no names.
  target_link_options(${name}-module PRIVATE
    --bind --no-entry --profiling-funcs
    -sBINARYEN_EXTRA_PASSES=--one-caller-inline-max-function-size=19
    -sMODULARIZE -sEXPORT_NAME=createEngine -sENVIRONMENT=web,worker -sFILESYSTEM=0 -sDYNAMIC_EXECUTION=0
    -sINCOMING_MODULE_JS_API=wasmMemory,instantiateWasm,printErr
    -sIMPORTED_MEMORY -sALLOW_MEMORY_GROWTH -sINITIAL_MEMORY=16MB -sMAXIMUM_MEMORY=2GB -sTOTAL_STACK=4MB)

  # The glue is CommonJS, whatever the package says.
  add_custom_command(TARGET ${name}-module POST_BUILD
    COMMAND "${CMAKE_COMMAND}" -E copy ${name}.js ${name}.cjs WORKING_DIRECTORY "${CMAKE_BINARY_DIR}")
endforeach()
