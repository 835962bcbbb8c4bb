gramstep_test(words-tests USES GTest::gtest_main SOURCES
    ambiguity_test.cpp
    enumeration_test.cpp
    pumping_test.cpp
    sample_word_test.cpp
)
