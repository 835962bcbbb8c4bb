gramstep_library(gramstep-lesson USES gramstep-io SOURCES
    glossary.cpp
    grammar_figure.cpp
    language.cpp
    lesson.cpp
    list_figures.cpp
    notation.cpp
    text.cpp
    topic.cpp
    topics.cpp
)
add_subdirectory(conversion)
add_subdirectory(words)
add_subdirectory(automata)
add_subdirectory(practice)
