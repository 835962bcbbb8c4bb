add_subdirectory(conversion)
add_subdirectory(words)
add_subdirectory(automata)
add_subdirectory(practice)
