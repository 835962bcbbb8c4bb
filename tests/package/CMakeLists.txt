# Another project builds against the core, and may not find Qt.
function(gramstep_consumer_test name)
    add_test(NAME ${name} COMMAND ${CMAKE_CTEST_COMMAND}
        --build-and-test ${CMAKE_CURRENT_SOURCE_DIR}/consumer ${CMAKE_CURRENT_BINARY_DIR}/${name}
        --build-generator ${CMAKE_GENERATOR} --build-noclean
        --build-options -DCMAKE_CXX_COMPILER=${CMAKE_CXX_COMPILER} -DCMAKE_DISABLE_FIND_PACKAGE_Qt6=ON ${ARGN}
        --test-command consumer
    )
    set_tests_properties(${name} PROPERTIES PASS_REGULAR_EXPRESSION "3 steps, 4 rules" TIMEOUT 900)
endfunction()

set(prefix ${CMAKE_CURRENT_BINARY_DIR}/prefix)
# What an earlier run installed would hide a file that is no longer installed.
add_test(NAME clear-prefix COMMAND ${CMAKE_COMMAND} -E rm -rf ${prefix})
set_tests_properties(clear-prefix PROPERTIES FIXTURES_SETUP cleared)
add_test(NAME install-library
         COMMAND ${CMAKE_COMMAND} --install ${PROJECT_BINARY_DIR} --component library --prefix ${prefix})
set_tests_properties(install-library PROPERTIES FIXTURES_REQUIRED cleared FIXTURES_SETUP installed)

gramstep_consumer_test(find-package -DCMAKE_PREFIX_PATH=${prefix})
set_tests_properties(find-package PROPERTIES FIXTURES_REQUIRED installed)
gramstep_consumer_test(fetch-content -DGRAMSTEP_SOURCE=${PROJECT_SOURCE_DIR} -DCMAKE_UNITY_BUILD=ON)

# So that the lint sees it too.
add_executable(consumer EXCLUDE_FROM_ALL consumer/main.cpp)
target_link_libraries(consumer PRIVATE gramstep::core)
