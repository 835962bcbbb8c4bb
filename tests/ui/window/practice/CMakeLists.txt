gramstep_test(practice-window-tests USES gramstep-window gramstep-gui-test-main SOURCES
    practice_window_test.cpp
)
