gramstep_test(parsing-tests USES GTest::gtest_main SOURCES
    chomsky_form_test.cpp
    cyk_table_test.cpp
    derivation_test.cpp
    exhaustive_search_test.cpp
    parser_test.cpp
    reparse_test.cpp
    tree_history_test.cpp
)
