gramstep_test(words-tests USES GTest::gtest_main SOURCES
    derivation_test.cpp
    enumeration_test.cpp
    parser_test.cpp
    trees.cpp
)
