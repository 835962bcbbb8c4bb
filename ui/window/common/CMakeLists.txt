gramstep_library(gramstep-window-common USES gramstep-render Qt6::Concurrent Qt6::Widgets SOURCES
    controls.cpp
    prompts.cpp
    style.cpp
)
