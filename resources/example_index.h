#pragma once

#include <vector>

namespace gramstep {

/// The file `:/examples/NAME.grammar`, with its title and note in English.
struct ExampleEntry {
    const char* name;
    const char* title;
    const char* note;
};

/// In teaching order. CMake generates the definition from the files.
std::vector<ExampleEntry> exampleIndex();

} // namespace gramstep
