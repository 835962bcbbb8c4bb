gramstep_test(lesson-tests USES gramstep-console-test-main SOURCES text_test.cpp catalogue/glossary_test.cpp)

add_subdirectory(conversion)
add_subdirectory(words)
add_subdirectory(automata)
add_subdirectory(practice)
