gramstep_test(analysis-tests USES GTest::gtest_main SOURCES
    forms_test.cpp
    language_test.cpp
    recursion_graph_test.cpp
    sets_test.cpp
)
