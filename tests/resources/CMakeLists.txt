gramstep_test(examples-tests USES gramstep-examples GTest::gtest_main SOURCES
    example_notes_test.cpp
    examples_test.cpp
)
