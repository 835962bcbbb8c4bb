gramstep_test(word-lesson-tests USES gramstep-io-test-support gramstep-lesson GTest::gtest_main SOURCES
    word_checker_test.cpp
    word_topics_test.cpp
)
