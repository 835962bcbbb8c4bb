target_sources(gramstep-core PRIVATE
    binary_grammar.cpp
    chart.cpp
    derivation.cpp
    enumeration.cpp
    forest.cpp
    parse_tree.cpp
)
