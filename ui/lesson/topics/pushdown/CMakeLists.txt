target_sources(gramstep-lesson PRIVATE
    acceptance_lesson.cpp
    pushdown_figures.cpp
    pushdown_lesson.cpp
    pushdown_run_lesson.cpp
    pushdown_subject.cpp
    pushdown_topics.cpp
    triples_lesson.cpp
)
