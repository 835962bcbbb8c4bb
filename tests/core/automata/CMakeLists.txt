gramstep_test(automata-tests USES GTest::gtest_main SOURCES
    hierarchy_test.cpp
)
