find_package(GTest REQUIRED)
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(engine-test-cases OBJECT ${sources})
target_link_libraries(engine-test-cases PRIVATE engine-headers minisat GTest::gtest)
# The tests take longer to optimise than to run. And the sanitizers are to watch the engine, not the brute force.
target_compile_options(engine-test-cases PRIVATE -O0 $<$<BOOL:${CIRCLET_SANITIZE}>:-fno-sanitize=all>)
set_target_properties(engine-test-cases PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 10)

# The engine is linked first, so that its own copy of an inline function is the one that is kept.
add_executable(engine-tests $<TARGET_OBJECTS:engine-code> $<TARGET_OBJECTS:engine-test-cases>)
target_link_libraries(engine-tests PRIVATE minisat GTest::gtest_main)
set_target_properties(engine-tests PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${CMAKE_BINARY_DIR}")
add_test(NAME engine COMMAND engine-tests)
