gramstep_library(gramstep-core SOURCES
    api.cpp
    grammar/ebnf.cpp
    grammar/grammar.cpp
    grammar/new_names.cpp
    grammar/phrase_grammar.cpp
    grammar/symbol.cpp
)
add_library(gramstep::core ALIAS gramstep-core)
set_target_properties(gramstep-core PROPERTIES EXPORT_NAME core)
target_include_directories(gramstep-core PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)

gramstep_add_folders(. EXCEPT io)
