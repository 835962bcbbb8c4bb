add_subdirectory(document)

gramstep_library(gramstep-window
    USES gramstep-document gramstep-examples gramstep-export Qt6::Concurrent Qt6::PrintSupport Qt6::Widgets
    SOURCES
    dialogs/export_dialog.cpp
    views/order_dialog.cpp
    dialogs/saving.cpp
    help_menu.cpp
    main_window.cpp
    menu_builder.cpp
    menus.cpp
    practice_menu.cpp
    presentation.cpp
    sharing_menu.cpp
    state/lesson_controller.cpp
    state/lesson_player.cpp
    state/preferences.cpp
    state/style.cpp
    views/centre_panel.cpp
    views/controls.cpp
    views/drawing_view.cpp
    views/facts_strip.cpp
    views/outline_view.cpp
    views/player_actions.cpp
    views/player_bar.cpp
    views/side_panel.cpp
    views/stage_slider.cpp
    views/topic_chooser.cpp
    views/word_list.cpp
)
add_subdirectory(practice)
gramstep_use_moc(gramstep-window)
set(folder ${PROJECT_SOURCE_DIR}/resources)
qt_add_resources(gramstep-window window PREFIX / BASE ${folder}
    FILES ${folder}/window/chevron.svg ${folder}/window/gramstep.svg ${folder}/window/style.qss
)
