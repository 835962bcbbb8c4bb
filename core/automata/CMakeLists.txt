target_sources(gramstep-core PRIVATE
    automaton.cpp
    automaton_route.cpp
    chomsky_hierarchy.cpp
    grammar_construction.cpp
    nfa_construction.cpp
    regular_comparison.cpp
    regular_form.cpp
    subset_construction.cpp
    word_run.cpp
)
