find_package(PkgConfig REQUIRED)
pkg_check_modules(Graphviz REQUIRED IMPORTED_TARGET libgvc libcgraph)

gramstep_library(gramstep-render USES gramstep-lesson Qt6::Gui SOURCES
    theme.cpp
)
target_link_libraries(gramstep-render PRIVATE PkgConfig::Graphviz)
