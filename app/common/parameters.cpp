#include "app/common/parameters.h"

#include "app/common/failure.h"
#include "app/common/streams.h"
#include "core/grammar/ranges.h"
#include "core/io/tr.h"
#include "ui/lesson/model/ui_language.h"

#include <CLI/CLI.hpp>

#include <sstream>

namespace gramstep {
namespace {

std::string helpWithChoices(const QString& help, const QStringList& choices) {
    return (choices.isEmpty() ? help : help + ": " + choices.join(", ")).toStdString();
}

CLI::Option* addText(CLI::App& command, const char* name, const std::string& help,
                     std::function<void(const QString&)> take) {
    const auto takeAll = [take = std::move(take)](const CLI::results_t& values) {
        for (const std::string& value : values)
            take(QString::fromStdString(value));
        return true;
    };
    CLI::Option* const added = command.add_option(name, takeAll, help);
    return added->nonpositional() ? added->type_name("…")->take_last() : added;
}

} // namespace

void refuseIf(bool isGiven, const char* option, const QString& topic) {
    if (isGiven)
        throw Failure{Tr::tr("The topic %1 does not take %2.").arg(topic, option)};
}

void checkChoice(const QString& name, const QString& value, const QStringList& choices) {
    if (!choices.isEmpty() && !choices.contains(value))
        throw Failure{Tr::tr("%1 cannot be “%2”. Choose one of: %3.").arg(name, value, choices.join(", "))};
}

void Parameters::argument(const char* name, QString& value, const QString& help, const QStringList& choices) {
    option(name, value, help, choices);
    required_.emplace_back(name);
}

void Parameters::arguments(const char* name, QStringList& values, const QString& help) {
    addText(command_, name, help.toStdString(), [&values](const QString& text) { values.append(text); })
        ->expected(1, -1)
        ->allow_extra_args();
    required_.emplace_back(name);
}

void Parameters::option(const char* name, QString& value, const QString& help, const QStringList& choices) {
    addText(command_, name, helpWithChoices(help, choices), [&value, name, choices](const QString& text) {
        checkChoice(name, text, choices);
        value = text;
    });
}

void Parameters::optional(const char* name, std::optional<QString>& value, const QString& help) {
    addText(command_, name, help.toStdString(), [&value](const QString& text) { value = text; });
}

void Parameters::number(const char* name, std::optional<std::uint64_t>& value, const QString& help,
                        Range range) {
    addText(command_, name, help.toStdString(), [&value, name, range](const QString& text) {
        bool isNumber = false;
        value = text.toULongLong(&isNumber);
        if (!isNumber || value < range.minimum || value > range.maximum)
            throw Failure{
                Tr::tr("%1 must be a whole number from %2 to %3, not “%4”.")
                    .arg(name, QString::number(range.minimum), QString::number(range.maximum), text)};
    })->type_name("N");
}

void Parameters::flag(const char* name, bool& value, const QString& help) {
    command_.add_flag(name, value, help.toStdString());
}

void Parameters::checkRequired() const {
    for (const std::string& name : required_)
        if (command_.parsed() && command_.count(name) == 0)
            throw Failure{Tr::tr("%1 is missing. Try --help.").arg(QString::fromStdString(name))};
}

CommandLine::CommandLine(const QString& program, const QString& description, const QString& footer)
    : app_{std::make_unique<CLI::App>(description.toStdString(), program.toStdString())} {
    app_->option_defaults()->group(Tr::tr("Options").toStdString());
    app_->set_help_flag("-h,--help", Tr::tr("Show this help").toStdString());
    app_->set_version_flag("--version", program.toStdString() + " " GRAMSTEP_VERSION,
                           Tr::tr("Show the version").toStdString());
    app_->footer(footer.toStdString());
    app_->allow_extras()->require_subcommand(0, 1);
    // On Windows, CLI11 would take the word /a for an option.
    app_->allow_windows_style_options(false);
    app_->get_formatter()->label("Usage", Tr::tr("Usage").toStdString());
    app_->get_formatter()->label("Positionals", Tr::tr("Arguments").toStdString());
    app_->get_formatter()->label("OPTIONS", Tr::tr("Options").toUpper().toStdString());
    app_->get_formatter()->label("SUBCOMMAND", Tr::tr("COMMAND").toStdString());
    app_->get_formatter()->column_width(22);
    parameters_.push_back(std::make_unique<Parameters>(*app_));
}

CommandLine::~CommandLine() = default;

Parameters& CommandLine::addCommand(const QString& name, const QString& summary) {
    CLI::App* const command = app_->add_subcommand(name.toStdString(), summary.toStdString());
    command->group(Tr::tr("Commands").toStdString());
    return *parameters_.emplace_back(std::make_unique<Parameters>(*command));
}

std::optional<QString> CommandLine::parse(const QStringList& arguments) {
    std::vector<std::string> reversed;
    for (qsizetype at = arguments.size() - 1; at > 0; --at)
        reversed.push_back(arguments[at].toStdString());
    try {
        app_->parse(reversed);
    } catch (const CLI::Success& success) {
        std::ostringstream text;
        app_->exit(success, text);
        if (!writeTo(stdout, QByteArray::fromStdString(text.str())))
            throw Failure{Tr::tr("The output could not be written: %1").arg(qt_error_string())};
        return {};
    } catch (const CLI::ParseError& error) {
        // CLI11's messages begin with the option's name.
        throw Failure{Tr::tr("%1 lacks its value. Try --help.")
                          .arg(QString::fromUtf8(error.what()).section(u':', 0, 0))};
    }
    for (const std::string& extra : app_->remaining(true))
        if (extra != "--")
            throw Failure{
                Tr::tr("“%1” is not expected here. Try --help.").arg(QString::fromStdString(extra))};
    for (const auto& parameters : parameters_)
        parameters->checkRequired();
    if (parameters_.size() == 1)
        return QString{};
    if (app_->get_subcommands().empty())
        throw Failure{QString::fromStdString(app_->help()).trimmed()};
    return QString::fromStdString(app_->get_subcommands().front()->get_name());
}

QString languageAskedFor(const QStringList& arguments) {
    QString asked;
    for (qsizetype at = 1; at < arguments.size() && arguments[at] != u"--"; ++at) {
        if (arguments[at] == u"--lang")
            asked = arguments.value(at + 1);
        else if (arguments[at].startsWith(u"--lang="))
            asked = arguments[at].section(u'=', 1);
    }
    return asked.isEmpty() ? systemLanguage() : matchLanguage(asked).value_or("en");
}

void declareLanguage(Parameters& parameters, QString& value) {
    parameters.option("--lang", value, Tr::tr("The language of all text"),
                      mapped<QStringList>(languages(), &UiLanguage::code));
}

} // namespace gramstep
