gramstep_library(gramstep-document USES gramstep-io gramstep-render Qt6::Concurrent Qt6::Widgets SOURCES
    document.cpp
    document_actions.cpp
    grammar_editor.cpp
    grammar_text_edit.cpp
    problem_list.cpp
    recent_files.cpp
    recovery.cpp
)
# The moc of Qt 6.4 cannot parse GCC's <concepts>; defining its include guard makes it skip that header.
set_target_properties(gramstep-document PROPERTIES AUTOMOC ON AUTOMOC_MOC_OPTIONS -D_GLIBCXX_CONCEPTS)
