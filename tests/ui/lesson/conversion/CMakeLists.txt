gramstep_test(conversion-lesson-tests USES gramstep-gui-test-main SOURCES conversion_lesson_test.cpp)
