add_subdirectory(document)

gramstep_test(window-tests USES gramstep-window gramstep-gui-test-main SOURCES
    appearance_test.cpp
    main_window_test.cpp
    sharing_test.cpp
)
add_subdirectory(practice)
