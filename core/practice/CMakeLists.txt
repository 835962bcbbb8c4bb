target_sources(gramstep-core PRIVATE
    comparison.cpp
    essence.cpp
    exercise.cpp
    exercise_drafter.cpp
    exercise_features.cpp
    exercise_recipes.cpp
    faulty_stages.cpp
    judge.cpp
    language_slices.cpp
    mistake.cpp
    mistake_finder.cpp
    same_rules.cpp
    task.cpp
    word_sets.cpp
)
