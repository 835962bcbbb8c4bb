#include "app/common/failure.h"
#include "app/common/parameters.h"
#include "app/common/streams.h"
#include "ui/lesson/catalogue/topics.h"
#include "ui/lesson/model/ui_language.h"
#include "ui/render/text/fonts.h"
#include "ui/window/common/application.h"
#include "ui/window/main_window.h"

namespace {

using namespace gramstep;

struct Launch {
    Opening opening;
    QString language;
};

/// A session manager restarts the program with `-session ID`, and QApplication heeds a few more such options.
QStringList withoutOptionsOfQt(QStringList arguments) {
    for (const char* option : {"-session", "-platform", "-platformtheme", "-style", "-display"})
        if (const qsizetype at = arguments.indexOf(option); at > 0 && at + 1 < arguments.size())
            arguments.remove(at, 2);
    return arguments;
}

/// Returns nothing if the help or the version was printed. It needs no display.
std::optional<Launch> readCommandLine(int& argc, char** argv) {
    const QCoreApplication application{argc, argv};
    setLanguage(languageAskedFor(QCoreApplication::arguments()));
    Launch launch;
    Opening& opening = launch.opening;
    std::optional<QString> file;
    std::optional<std::uint64_t> step;
    CommandLine commandLine{"gramstep", Tr::tr("Context-free grammars, one explained step at a time."), {}};
    Parameters& parameters = commandLine.own();
    parameters.optional("FILE", file, Tr::tr("A grammar or a JFLAP automaton"));
    parameters.option("--goal", opening.topic, Tr::tr("The topic"), topicIds());
    parameters.option("--method", opening.method, Tr::tr("The topic’s method"));
    parameters.number("--step", step, Tr::tr("The step to begin at"), {});
    parameters.option("--word", opening.word, Tr::tr("The word to parse or to follow"));
    parameters.flag("--present", opening.presents, Tr::tr("Begin in presentation mode"));
    declareLanguage(parameters, launch.language);
    if (!commandLine.parse(withoutOptionsOfQt(QCoreApplication::arguments())))
        return {};

    QStringList methodIds;
    for (const Topic& topic : topics())
        if (opening.topic.isEmpty() || opening.topic == topic.id)
            methodIds += topic.methodIds();
    methodIds.removeDuplicates();
    if (!opening.method.isEmpty())
        checkChoice("--method", opening.method, methodIds);
    opening.file = file.value_or(QString{});
    opening.step = step;
    return launch;
}

} // namespace

int main(int argc, char** argv) {
    prepareStreams();
    try {
        const std::optional<Launch> launch = readCommandLine(argc, argv);
        if (!launch)
            return static_cast<int>(ExitStatus::Done);
        const Application application{argc, argv};
        if (!hasUsableFonts()) { // The window could not even say so.
            setLanguage(languageAskedFor(QCoreApplication::arguments()));
            throw Failure{missingFontsMessage()};
        }
        QApplication::setApplicationVersion(GRAMSTEP_VERSION);
        MainWindow window{launch->language};
        window.begin(launch->opening);
        window.show();
        return QApplication::exec();
    } catch (const Failure& failure) {
        printRemark(failure.message);
        return static_cast<int>(failure.status);
    }
}
