#pragma once

#include "app/cli/command.h"

#include <QCoreApplication>

namespace gramstep {

/// A parsed command line, of which nothing has been done yet.
struct Invocation {
    char** argv;
    std::unique_ptr<QCoreApplication>& application;
    QString language;
    Console& console;
    const CommandRun& run;
};

/// The whole of main(). A command whose format needs a Drawer is left to `draw`.
int runProgram(int argc, char** argv, ExitStatus (*draw)(Invocation&));

} // namespace gramstep
