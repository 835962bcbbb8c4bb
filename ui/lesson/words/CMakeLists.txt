target_sources(gramstep-lesson PRIVATE
    ambiguity_lesson.cpp
    cyk_figures.cpp
    cyk_lesson.cpp
    derivation_figure.cpp
    follow_word.cpp
    pumping_case.cpp
    pumping_lesson.cpp
    search_lesson.cpp
    shortest_words_lesson.cpp
    tree_figure.cpp
    tree_lesson.cpp
    word_checks.cpp
    word_topics.cpp
)
