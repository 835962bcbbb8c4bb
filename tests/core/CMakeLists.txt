gramstep_test(grammar-tests USES GTest::gtest_main SOURCES
    api_test.cpp
    grammar/containers_test.cpp
    grammar/grammar_test.cpp
)
gramstep_add_folders(. EXCEPT io)
