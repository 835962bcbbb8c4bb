gramstep_test(automata-tests USES GTest::gtest_main SOURCES
    constructions_test.cpp
    hierarchy_test.cpp
    regular_comparison_test.cpp
    regular_form_test.cpp
    word_run_test.cpp
)
