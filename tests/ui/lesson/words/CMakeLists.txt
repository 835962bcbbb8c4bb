gramstep_test(word-lesson-tests USES gramstep-lesson GTest::gtest_main SOURCES
    follow_word_test.cpp
    word_checks_test.cpp
    word_topics_test.cpp
)
