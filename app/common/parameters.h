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

/// Binds a command's arguments to its members. Only this part includes CLI11, which is slow to compile, and
/// it words the errors itself so that they are translated.
class Parameters {
public:
    struct Range {
        std::uint64_t minimum = 0;
        std::uint64_t maximum = std::numeric_limits<std::int64_t>::max();
    };

    explicit Parameters(CLI::App& command) : command_{command} {}

    /// Positional arguments. With `choices`, any other value is refused.
    void argument(const char* name, QString& value, const QString& help, const QStringList& choices = {});
    /// One or more.
    void arguments(const char* name, QStringList& values, const QString& help);

    void option(const char* name, QString& value, const QString& help, const QStringList& choices = {});
    /// An option or, if the name has no dashes, an argument that may be left out. Tells an empty value from
    /// none.
    void optional(const char* name, std::optional<QString>& value, const QString& help);
    void number(const char* name, std::optional<std::uint64_t>& value, const QString& help, Range range);
    void flag(const char* name, bool& value, const QString& help);

    /// After parsing: throws Failure if a positional argument is missing.
    void checkRequired() const;

private:
    CLI::App& command_;
    std::vector<std::string> required_;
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

    /// The parameters of the program itself.
    Parameters& own() { return *parameters_.front(); }
    Parameters& addCommand(const QString& name, const QString& summary);

    /// Returns the chosen command's name, which is empty for a program without commands. Returns nothing if
    /// it has printed the help or the version. Throws Failure.
    std::optional<QString> parse(const QStringList& arguments);

private:
    std::unique_ptr<CLI::App> app_;
    std::vector<std::unique_ptr<Parameters>> parameters_;
};

/// The value of `--lang`, which is needed before the help can be worded, else the system's language.
QString languageAskedFor(const QStringList& arguments);
/// Declares `--lang`.
void declareLanguage(Parameters& parameters, QString& value);

} // namespace gramstep
