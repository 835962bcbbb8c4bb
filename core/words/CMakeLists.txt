target_sources(gramstep-core PRIVATE
    ambiguity.cpp
    binary_grammar.cpp
    carried_tree.cpp
    chart.cpp
    cheapest_proofs.cpp
    chomsky_form.cpp
    cyk_table.cpp
    derivation.cpp
    enumeration.cpp
    exhaustive_search.cpp
    forest.cpp
    parse_tree.cpp
    pruning.cpp
    pumping.cpp
    telling_word.cpp
    tree_trail.cpp
)
