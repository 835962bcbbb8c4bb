target_sources(gramstep-core PRIVATE components.cpp forms.cpp language.cpp recursion_graph.cpp sets.cpp)
