target_sources(gramstep-io PRIVATE
    automaton_reader.cpp
    automaton_writer.cpp
)
