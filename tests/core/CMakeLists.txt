gramstep_test(grammar-tests USES GTest::gtest_main SOURCES
    grammar/grammar_test.cpp
)
