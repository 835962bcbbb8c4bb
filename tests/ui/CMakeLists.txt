add_subdirectory(lesson)
add_subdirectory(render)
add_subdirectory(export)
add_subdirectory(window)
