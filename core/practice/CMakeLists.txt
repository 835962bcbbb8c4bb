target_sources(gramstep-core PRIVATE
    comparison.cpp
    exercise.cpp
    exercise_features.cpp
    exercise_recipes.cpp
    faulty_stages.cpp
    grammar_generator.cpp
    judge.cpp
    language_slices.cpp
    mistake.cpp
    mistake_finder.cpp
    normalize.cpp
    partition_refinement.cpp
    task.cpp
    word_sets.cpp
)
