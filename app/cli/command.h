#pragma once

#include "app/cli/console.h"
#include "app/common/parameters.h"

namespace gramstep {

/// May throw Failure.
using CommandRun = std::function<ExitStatus(const Console&)>;

/// One command of gramstep-cli.
struct Command {
    QString name;
    QString summary;
    /// Declares its arguments, and returns what runs it once they are parsed.
    CommandRun (*declare)(Parameters&);
    /// What it can write besides text, JSON, PDF, LaTeX and HTML.
    std::vector<OutputFormat> extraFormats;
};

/// Command::declare for a class with declare() and run(), whose members are the values of the arguments.
template <typename Arguments>
CommandRun declared(Parameters& parameters) {
    const auto arguments = std::make_shared<Arguments>();
    arguments->declare(parameters);
    return std::bind_front(&Arguments::run, arguments);
}

} // namespace gramstep
