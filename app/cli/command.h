#pragma once

#include "app/cli/console.h"
#include "app/common/parameters.h"

namespace gramstep {

/// One command of gramstep-cli. Its members are the values of its arguments.
class Command {
public:
    virtual ~Command() = default;

    virtual QString name() const = 0;
    virtual QString summary() const = 0;
    /// What it can write besides text, JSON, PDF, LaTeX and HTML.
    virtual std::vector<OutputFormat> extraFormats() const { return {}; }
    virtual void declare(Parameters& parameters) = 0;
    /// May throw Failure.
    virtual ExitStatus run(Console& console) = 0;
};

using CommandPointer = std::unique_ptr<Command>;

} // namespace gramstep
