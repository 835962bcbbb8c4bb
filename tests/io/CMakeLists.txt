gramstep_test(io-tests USES gramstep-io GTest::gtest_main SOURCES
    notation_test.cpp
    round_trip_test.cpp
    spelled.cpp
)

add_subdirectory(automata)
