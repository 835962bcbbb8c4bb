target_sources(gramstep-core PRIVATE
    ambiguity.cpp
    context_lengths.cpp
    enumeration.cpp
    pumping.cpp
    sample_word.cpp
)
