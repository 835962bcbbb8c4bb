#pragma once

#include "app/cli/command.h"

namespace gramstep {

CommandPointer showCommand();
CommandPointer transformCommand();
CommandPointer analyzeCommand();

/// In the order of the help.
inline std::vector<CommandPointer> allCommands() {
    std::vector<CommandPointer> all;
    all.push_back(showCommand());
    all.push_back(transformCommand());
    all.push_back(analyzeCommand());
    return all;
}

inline QString fileHelp() {
    return Tr::tr("A grammar file, or - for standard input");
}

} // namespace gramstep
