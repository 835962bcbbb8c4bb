gramstep_test(render-tests USES gramstep-render gramstep-gui-test-main SOURCES
    theme_test.cpp
)
