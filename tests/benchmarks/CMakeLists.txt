find_package(benchmark REQUIRED)

add_executable(gramstep-benchmarks EXCLUDE_FROM_ALL main.cpp)
target_link_libraries(gramstep-benchmarks PRIVATE gramstep-test-support benchmark::benchmark Qt6::Widgets)
set_target_properties(gramstep-benchmarks PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
gramstep_configure(gramstep-benchmarks)
target_sources(gramstep-benchmarks PRIVATE reading_benchmark.cpp)
target_link_libraries(gramstep-benchmarks PRIVATE gramstep-io)
