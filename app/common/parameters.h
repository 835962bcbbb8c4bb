#pragma once

#include <QStringList>

#include <cstdint>
#include <limits>
#include <memory>
#include <optional>

namespace CLI {
class App;
}

namespace gramstep {

/// Declares a command's arguments. Each call returns where the value will be once the command line is parsed.
/// Only this part includes CLI11, which is slow to compile, and it words the errors itself so that they are
/// translated.
class Parameters {
public:
    struct Range {
        std::uint64_t minimum = 0;
        std::uint64_t maximum = std::numeric_limits<std::int64_t>::max();
    };

    explicit Parameters(CLI::App& command) : command_{command} {}

    /// Positional arguments. With `choices`, any other value is refused.
    const QString& argument(const char* name, const QString& help, const QStringList& choices = {}) const;
    /// One or more.
    const QStringList& arguments(const char* name, const QString& help) const;

    const QString& option(const char* name, const QString& help, const QStringList& choices = {}) const;
    /// An option or, if the name has no dashes, an argument that may be left out. Tells an empty value from
    /// none.
    const std::optional<QString>& optional(const char* name, const QString& help) const;
    const std::optional<std::uint64_t>& number(const char* name, const QString& help, Range range) const;
    const bool& flag(const char* name, const QString& help) const;
    /// `--lang`, which languageAskedFor() reads.
    const QString& language() const;

private:
    /// It owns the values.
    CLI::App& command_;
};

/// Throws Failure unless the value is one of the choices, or there are none.
void checkChoice(const QString& name, const QString& value, const QStringList& choices);

/// Throws Failure if the option is given to a topic that has no use for it.
void refuseIf(bool isGiven, const char* option, const QString& topic);

/// A program's commands, and the parser of its command line.
class CommandLine {
public:
    CommandLine(const QString& program, const QString& description, const QString& footer);
    ~CommandLine();

    /// The program itself, for its own parameters.
    CLI::App& own() { return *app_; }
    CLI::App& addCommand(const QString& name, const QString& summary);

    /// Returns the chosen command's name, which is empty for a program without commands. Returns nothing if
    /// it has printed the help or the version. Throws Failure.
    std::optional<QString> parse(const QStringList& arguments);

private:
    std::unique_ptr<CLI::App> app_;
};

/// The value of `--lang`, which is needed before the help can be worded, else the system's language.
QString languageAskedFor(const QStringList& arguments);

} // namespace gramstep
