gramstep_test(words-tests USES GTest::gtest_main SOURCES
    ambiguity_test.cpp
    chomsky_form_test.cpp
    cyk_table_test.cpp
    derivation_test.cpp
    enumeration_test.cpp
    exhaustive_search_test.cpp
    parser_test.cpp
    pumping_test.cpp
    reparse_test.cpp
    sample_word_test.cpp
    tree_history_test.cpp
    trees.cpp
)
