gramstep_library(gramstep-sample-lesson USES gramstep-lesson SOURCES sample_lesson.cpp)

gramstep_test(render-tests USES gramstep-render gramstep-sample-lesson gramstep-gui-test-main SOURCES
    theme_test.cpp
)
