find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)

# Other people's grammars are read in place. Tests that need them are skipped where the folder is absent.
set(GRAMSTEP_CORPUS "${PROJECT_SOURCE_DIR}/../shared/data" CACHE PATH "Folder of third-party grammars")

# gramstep_test(name SOURCES ... USES ...)
function(gramstep_test target)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;USES")
    add_executable(${target} ${arg_SOURCES})
    target_link_libraries(${target} PRIVATE gramstep-test-support ${arg_USES})
    set_target_properties(${target} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
    gramstep_configure(${target})
    add_test(NAME ${target} COMMAND ${target} --gtest_brief=1)
    set_tests_properties(${target} PROPERTIES TIMEOUT 900)
endfunction()

add_subdirectory(support)
add_subdirectory(core)
if(GRAMSTEP_APPS)
    add_subdirectory(io)
endif()
