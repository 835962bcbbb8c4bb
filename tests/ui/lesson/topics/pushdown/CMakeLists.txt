gramstep_test(pushdown-lesson-tests USES gramstep-console-test-main SOURCES pushdown_topics_test.cpp)
