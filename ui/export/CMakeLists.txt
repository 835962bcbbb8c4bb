gramstep_library(gramstep-export USES gramstep-render SOURCES
    dot.cpp
    excerpt.cpp
    export.cpp
    export_error.cpp
    handout.cpp
    html.cpp
    latex.cpp
    latex_figure.cpp
    latex_signs.cpp
    latex_text.cpp
    page_breaks.cpp
    pages.cpp
    plain_figure.cpp
    plain_text.cpp
    slides.cpp
    tikz.cpp
)
