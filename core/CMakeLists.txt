gramstep_library(gramstep-core SOURCES
    grammar/grammar.cpp
    grammar/new_names.cpp
    grammar/phrase_grammar.cpp
    grammar/symbol.cpp
)
add_library(gramstep::core ALIAS gramstep-core)

add_subdirectory(analysis)
add_subdirectory(transform)
add_subdirectory(words)
add_subdirectory(automata)
add_subdirectory(practice)
