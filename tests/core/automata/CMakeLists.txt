gramstep_test(automata-tests USES GTest::gtest_main SOURCES
    chomsky_hierarchy_test.cpp
    constructions_test.cpp
    regular_comparison_test.cpp
    regular_form_test.cpp
    word_run_test.cpp
)
