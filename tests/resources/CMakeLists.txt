gramstep_test(examples-tests USES gramstep-lesson GTest::gtest_main SOURCES
    example_notes_test.cpp
    examples_test.cpp
    language_tasks_test.cpp
)
