gramstep_library(gramstep-sample-lesson USES gramstep-lesson SOURCES sample_lesson.cpp)

gramstep_test(render-tests USES gramstep-render gramstep-sample-lesson gramstep-gui-test-main SOURCES
    theme_test.cpp
    figures/figure_drawing_test.cpp
    figures/tree_layout_test.cpp
    graph/graph_drawing_test.cpp
    output/paint_test.cpp
    text/text_drawing_test.cpp
)
