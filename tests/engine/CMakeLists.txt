find_package(GTest REQUIRED)
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(engine-tests ${sources})
target_link_libraries(engine-tests PRIVATE engine GTest::gtest_main)
# The tests take longer to optimise than to run.
target_compile_options(engine-tests PRIVATE -O0)
target_compile_definitions(engine-tests PRIVATE $<$<BOOL:${CIRCLET_SANITIZE}>:CIRCLET_SANITIZE>)
set_target_properties(engine-tests PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 10
  RUNTIME_OUTPUT_DIRECTORY "${CMAKE_BINARY_DIR}")
add_test(NAME engine COMMAND engine-tests)
