target_sources(gramstep-core PRIVATE
    automaton.cpp
    automaton_route.cpp
    grammar_construction.cpp
    hierarchy.cpp
    nfa_construction.cpp
    regular_comparison.cpp
    regular_form.cpp
    subset_construction.cpp
    word_run.cpp
)
