gramstep_test(document-tests USES gramstep-document gramstep-gui-test-main SOURCES
    document_actions_test.cpp
    document_test.cpp
    grammar_editor_test.cpp
    recovery_test.cpp
)
