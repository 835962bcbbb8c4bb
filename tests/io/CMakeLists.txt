gramstep_test(io-tests USES gramstep-io GTest::gtest_main SOURCES
    corpus_test.cpp
    diagnostics_test.cpp
    directives_test.cpp
    files_test.cpp
    fuzz_findings_test.cpp
    import_test.cpp
    notation_test.cpp
    round_trip_test.cpp
    spelled.cpp
    word_reader_test.cpp
    ../fuzz/reader_checks.cpp
)

add_subdirectory(automata)
