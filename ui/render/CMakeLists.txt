find_package(PkgConfig REQUIRED)
pkg_check_modules(Graphviz REQUIRED IMPORTED_TARGET libgvc libcgraph)

gramstep_library(gramstep-render USES gramstep-lesson Qt6::Gui SOURCES
    drawing.cpp
    edge_routes.cpp
    figure_drawing.cpp
    figure_space.cpp
    fonts.cpp
    frame_drawing.cpp
    grammar_drawing.cpp
    graph_drawing.cpp
    graph_layout.cpp
    graphviz.cpp
    line_breaking.cpp
    list_drawing.cpp
    marks.cpp
    paint.cpp
    picture.cpp
    plot_drawing.cpp
    runs.cpp
    svg.cpp
    table_drawing.cpp
    text_drawing.cpp
    theme.cpp
    tree_drawing.cpp
    tree_layout.cpp
)
target_link_libraries(gramstep-render PRIVATE PkgConfig::Graphviz)
