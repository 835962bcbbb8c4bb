gramstep_test(automata-lesson-tests USES gramstep-lesson gramstep-automata-test-support GTest::gtest_main SOURCES
    automaton_topics_test.cpp
)
