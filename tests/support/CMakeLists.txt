gramstep_library(gramstep-test-support
    SOURCES grammars.cpp naive.cpp property.cpp
    USES gramstep-core GTest::gtest GTest::gmock rapidcheck
)
target_compile_definitions(gramstep-test-support PUBLIC
    GRAMSTEP_CORPUS="${GRAMSTEP_CORPUS}"
    GRAMSTEP_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
)
