gramstep_library(gramstep-document USES gramstep-io gramstep-render Qt6::Concurrent Qt6::Widgets SOURCES
    document.cpp
    document_actions.cpp
    grammar_editor.cpp
    grammar_text_edit.cpp
    problem_list.cpp
    recent_files.cpp
    recovery.cpp
)
gramstep_use_moc(gramstep-document)
