if(UNIX)
    add_test(NAME manual-commands COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/run_commands.sh ${PROJECT_SOURCE_DIR}/docs
                                          $<TARGET_FILE_DIR:gramstep-cli>)
endif()
