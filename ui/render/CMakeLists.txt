find_package(PkgConfig REQUIRED)
pkg_check_modules(Graphviz REQUIRED IMPORTED_TARGET libgvc libcgraph)

gramstep_library(gramstep-render USES gramstep-lesson Qt6::Gui SOURCES
    drawing.cpp
    focus.cpp
    frame_drawing.cpp
    marks.cpp
    theme.cpp
    figures/figure_drawing.cpp
    figures/figure_space.cpp
    figures/grammar_drawing.cpp
    figures/list_drawing.cpp
    figures/plot_drawing.cpp
    figures/table_drawing.cpp
    figures/tree_drawing.cpp
    figures/tree_layout.cpp
    graph/box_columns.cpp
    graph/edge_routes.cpp
    graph/graph_drawing.cpp
    graph/graph_layout.cpp
    graph/graphviz.cpp
    graph/state_box.cpp
    output/paint.cpp
    output/picture.cpp
    output/svg.cpp
    text/fonts.cpp
    text/line_breaking.cpp
    text/runs.cpp
    text/text_drawing.cpp
)
target_link_libraries(gramstep-render PRIVATE PkgConfig::Graphviz)
