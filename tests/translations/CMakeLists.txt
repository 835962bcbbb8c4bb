gramstep_test(translation-tests USES gramstep-console-test-main SOURCES catalogue_test.cpp)
list(JOIN GRAMSTEP_LUPDATE_ARGUMENTS "|" arguments)
target_compile_definitions(translation-tests PRIVATE GRAMSTEP_LUPDATE="$<TARGET_FILE:Qt6::lupdate>|${arguments}")
