target_sources(gramstep-lesson PRIVATE
    comparison_lesson.cpp
    feedback.cpp
    marking.cpp
    marks_output.cpp
    mistake_sentences.cpp
    question.cpp
    quiz.cpp
    quiz_run.cpp
    step_questions.cpp
    tutor.cpp
    typed_rules.cpp
    worksheet.cpp
)
