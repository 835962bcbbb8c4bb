target_sources(gramstep-core PRIVATE
    binary_grammar.cpp
    chart.cpp
    chomsky_form.cpp
    cyk_table.cpp
    derivation.cpp
    exhaustive_search.cpp
    forest.cpp
    minimum_cost_tree.cpp
    parse_tree.cpp
    pruning.cpp
    reparse.cpp
    tree_history.cpp
)
