gramstep_library(gramstep-test-support
    SOURCES grammars.cpp naive.cpp property.cpp
    USES gramstep-core GTest::gtest GTest::gmock rapidcheck
)
target_compile_definitions(gramstep-test-support PUBLIC
    GRAMSTEP_CORPUS="${GRAMSTEP_CORPUS}"
    GRAMSTEP_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
)

if(GRAMSTEP_APPS)
    gramstep_library(gramstep-gui-test-main SOURCES gui_main.cpp USES gramstep-lesson gramstep-translations GTest::gtest Qt6::Widgets Qt6::Test)
endif()
