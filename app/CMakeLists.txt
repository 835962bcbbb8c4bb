find_package(CLI11 2.1 REQUIRED)

gramstep_library(gramstep-app-common USES gramstep-lesson gramstep-translations SOURCES
    common/parameters.cpp
    common/streams.cpp
)
target_link_libraries(gramstep-app-common PRIVATE CLI11::CLI11)
target_compile_definitions(gramstep-app-common PUBLIC GRAMSTEP_VERSION="${PROJECT_VERSION}")

gramstep_library(gramstep-commands USES gramstep-app-common gramstep-export SOURCES
    cli/console.cpp
    cli/input.cpp
    cli/json_text.cpp
    commands/ambiguity.cpp
    commands/analyze.cpp
    commands/automaton.cpp
    commands/check.cpp
    commands/compare.cpp
    commands/exercise.cpp
    commands/lesson.cpp
    commands/parse.cpp
    commands/pump.cpp
    commands/pushdown.cpp
    commands/pushdown_output.cpp
    commands/show.cpp
    commands/table.cpp
    commands/table_json.cpp
    commands/table_output.cpp
    commands/table_text.cpp
    commands/transform.cpp
    commands/transform_ll1.cpp
)

add_executable(gramstep-cli cli_main.cpp)
target_link_libraries(gramstep-cli PRIVATE gramstep-commands)
gramstep_configure(gramstep-cli)

add_executable(gramstep WIN32 window_main.cpp)
target_link_libraries(gramstep PRIVATE gramstep-app-common gramstep-window)
gramstep_configure(gramstep)
