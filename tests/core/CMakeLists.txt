gramstep_test(grammar-tests USES GTest::gtest_main SOURCES
    api_test.cpp
    grammar/containers_test.cpp
    grammar/grammar_test.cpp
)
add_subdirectory(analysis)
add_subdirectory(transform)
add_subdirectory(words)
add_subdirectory(automata)
add_subdirectory(practice)
