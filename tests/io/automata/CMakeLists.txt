gramstep_test(automata-io-tests USES gramstep-io gramstep-automata-test-support GTest::gtest_main SOURCES
    corpus_test.cpp
    jflap_automaton_test.cpp
)
