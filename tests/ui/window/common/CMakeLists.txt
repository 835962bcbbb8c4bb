gramstep_test(window-common-tests USES gramstep-window gramstep-gui-test-main SOURCES latest_job_test.cpp prompts_test.cpp)
