target_sources(gramstep-core PRIVATE
    hierarchy.cpp
)
