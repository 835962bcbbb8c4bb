#pragma once

#include "app/cli/command.h"

namespace gramstep {

CommandPointer showCommand();
CommandPointer transformCommand();
CommandPointer analyzeCommand();
CommandPointer parseCommand();
CommandPointer ambiguityCommand();
CommandPointer pumpCommand();
CommandPointer automatonCommand();

/// In the order of the help.
inline std::vector<CommandPointer> allCommands() {
    std::vector<CommandPointer> all;
    all.push_back(showCommand());
    all.push_back(transformCommand());
    all.push_back(analyzeCommand());
    all.push_back(parseCommand());
    all.push_back(ambiguityCommand());
    all.push_back(pumpCommand());
    all.push_back(automatonCommand());
    return all;
}

inline QString fileHelp() {
    return Tr::tr("A grammar file, or - for standard input");
}

} // namespace gramstep
