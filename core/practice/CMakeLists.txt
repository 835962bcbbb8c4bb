target_sources(gramstep-core PRIVATE
    comparison.cpp
    exercise.cpp
    exercise_features.cpp
    faulty_stages.cpp
    judge.cpp
    language_slices.cpp
    mistake.cpp
    mistake_finder.cpp
    same_rules.cpp
    task.cpp
    word_sets.cpp
)
