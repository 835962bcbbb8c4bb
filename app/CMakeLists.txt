find_package(CLI11 2.1 REQUIRED)

gramstep_library(gramstep-command-line USES gramstep-lesson gramstep-translations SOURCES cli/heap.cpp cli/parameters.cpp)
target_link_libraries(gramstep-command-line PRIVATE CLI11::CLI11)
target_compile_definitions(gramstep-command-line PUBLIC GRAMSTEP_VERSION="${PROJECT_VERSION}")

add_executable(gramstep-cli
    cli_main.cpp
    cli/console.cpp
    commands/ambiguity.cpp
    commands/analyze.cpp
    commands/check.cpp
    commands/compare.cpp
    commands/exercise.cpp
    commands/parse.cpp
    commands/pump.cpp
    commands/automaton.cpp
    commands/show.cpp
    commands/transform.cpp
    commands/word_output.cpp
)
target_link_libraries(gramstep-cli PRIVATE gramstep-command-line gramstep-export)
gramstep_configure(gramstep-cli)

add_executable(gramstep WIN32 window_main.cpp)
target_link_libraries(gramstep PRIVATE gramstep-command-line gramstep-window)
gramstep_configure(gramstep)
