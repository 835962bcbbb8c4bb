add_executable(readers-fuzzer readers_fuzzer.cpp reader_checks.cpp ../core/io/spelled.cpp)
target_link_libraries(readers-fuzzer PRIVATE gramstep-io)
target_link_options(readers-fuzzer PRIVATE -fsanitize=fuzzer)
gramstep_configure(readers-fuzzer)
