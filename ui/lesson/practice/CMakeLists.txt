target_sources(gramstep-lesson PRIVATE
    comparison_lesson.cpp
    feedback.cpp
    forms_quiz.cpp
    hint_ladder.cpp
    marking.cpp
    marks_output.cpp
    mistake_sentences.cpp
    quiz_run.cpp
    repair_sentences.cpp
    tutor.cpp
    worksheet.cpp
)
