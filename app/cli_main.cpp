#include "app/commands/commands.h"
#include "app/common/streams.h"
#include "core/io/limits.h"
#include "ui/lesson/model/ui_language.h"
#include "ui/lesson/parts/messages.h"
#include "ui/render/graph/graph_layout.h"
#include "ui/render/text/fonts.h"

#include <QGuiApplication>
#include <QLoggingCategory>

#include <algorithm>

namespace {

using namespace gramstep;

ExitStatus runCommandLine(int& argc, char** argv) {
    auto application = std::make_unique<QCoreApplication>(argc, argv);
    const QString language = languageAskedFor(QCoreApplication::arguments());
    setLanguage(language);

    CommandLine commandLine{
        "gramstep-cli", Tr::tr("Context-free grammars, one explained step at a time."),
        Tr::tr("Exit status: 0 done or yes, 1 no, 2 bad input or usage, 3 a limit was reached.")};
    QString languageBeforeCommand;
    declareLanguage(commandLine.own(), languageBeforeCommand);
    const std::vector<CommandPointer> commands = allCommands();
    Console console;
    for (const CommandPointer& command : commands) {
        Parameters& parameters = commandLine.addCommand(command->name(), command->summary());
        command->declare(parameters);
        console.declare(parameters, command->extraFormats());
    }
    const std::optional<QString> name = commandLine.parse(QCoreApplication::arguments());
    if (!name)
        return ExitStatus::Done;
    Command& command = **std::ranges::find(commands, *name, &Command::name);
    console.chooseFormat(command.extraFormats());

    // Loading fonts takes longer than most commands do, so only those that draw pay for it.
    if (console.draws()) {
        application.reset();
        qputenv("QT_QPA_PLATFORM", "offscreen");
        qputenv("QT_QPA_PLATFORMTHEME", "none");
        // Qt warns about the desktop that is not there, and standard error is for remarks on the input.
        QLoggingCategory::setFilterRules("*.warning=false");
        int onlyTheName = 1;
        const QGuiApplication withFonts{onlyTheName, argv};
        setLanguage(language);
        loadBundledFonts();
        if (!hasUsableFonts())
            throw Failure{missingFontsMessage()};
        const ExitStatus status = command.run(console);
        if (hasGraphvizFailed())
            printRemark(graphvizFailureMessage());
        return status;
    }
    return command.run(console);
}

} // namespace

int main(int argc, char** argv) {
    prepareStreams();
    try {
        return static_cast<int>(runCommandLine(argc, argv));
    } catch (const Failure& failure) {
        if (!failure.message.isEmpty())
            printRemark(failure.message);
        return static_cast<int>(failure.status);
    } catch (const std::bad_alloc&) {
        printRemark(outOfMemoryMessage());
        return static_cast<int>(ExitStatus::BudgetReached);
    } catch (...) {
        printRemark(currentExceptionMessage());
        return static_cast<int>(Failure{}.status);
    }
}
