# One source, and a target for each reader: READER says how the fuzzer's bytes reach it.
foreach(reader any theory cnf gcnf wcnf knf cnfplus wcnfplus ccnf circ opb wbo aspif
  network_lp bnet any_network scenario_lp scenario_csv bench observations open_psa galileo)
  add_executable(fuzz-${reader} fuzz_reader.cpp)
  target_compile_definitions(fuzz-${reader} PRIVATE READER="${reader}")
  target_link_libraries(fuzz-${reader} PRIVATE engine)
  target_link_options(fuzz-${reader} PRIVATE -fsanitize=fuzzer)
  set_target_properties(fuzz-${reader} PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${CMAKE_BINARY_DIR}")
endforeach()
