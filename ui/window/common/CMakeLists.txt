gramstep_library(gramstep-window-common USES gramstep-render Qt6::Concurrent Qt6::Widgets SOURCES
    application.cpp
    controls.cpp
    latest_job.cpp
    prompts.cpp
    style.cpp
)

find_package(Fontconfig)
if(Fontconfig_FOUND AND NOT APPLE AND NOT WIN32)
    target_link_libraries(gramstep-window-common PRIVATE Fontconfig::Fontconfig)
    target_compile_definitions(gramstep-window-common PRIVATE GRAMSTEP_HAS_FONTCONFIG)
endif()
