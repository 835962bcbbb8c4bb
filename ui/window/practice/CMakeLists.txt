target_sources(gramstep-window PRIVATE
    exercise_dialog.cpp
    marking_dialog.cpp
    practice.cpp
    practice_bar.cpp
    quiz_session.cpp
    solve_session.cpp
)
