#pragma once

#include "app/cli/command.h"

namespace gramstep {

CommandPointer lessonCommand();
CommandPointer showCommand();
CommandPointer transformCommand();
CommandPointer analyzeCommand();
CommandPointer parseCommand();
CommandPointer tableCommand();
CommandPointer ambiguityCommand();
CommandPointer pumpCommand();
CommandPointer automatonCommand();
CommandPointer pushdownCommand();
CommandPointer compareCommand();
CommandPointer checkCommand();
CommandPointer exerciseCommand();

/// In the order of the help.
inline std::vector<CommandPointer> allCommands() {
    std::vector<CommandPointer> all;
    all.push_back(lessonCommand());
    all.push_back(showCommand());
    all.push_back(transformCommand());
    all.push_back(analyzeCommand());
    all.push_back(parseCommand());
    all.push_back(tableCommand());
    all.push_back(ambiguityCommand());
    all.push_back(pumpCommand());
    all.push_back(automatonCommand());
    all.push_back(pushdownCommand());
    all.push_back(compareCommand());
    all.push_back(checkCommand());
    all.push_back(exerciseCommand());
    return all;
}

inline QString fileHelp() {
    return Tr::tr("A grammar file, or - for standard input");
}

} // namespace gramstep
