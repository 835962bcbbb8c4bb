#include "app/commands/program.h"

#include <QFile>
#include <QStandardPaths>

#include <unistd.h>

namespace {

using namespace gramstep;

/// Loading Qt Gui and Graphviz takes longer than most commands do, so only gramstep-draw links them. It takes
/// the place of this process, with its arguments and its streams.
ExitStatus handOver(Invocation& call) {
    const QString name = QStringLiteral("gramstep-draw");
    const QString folder = QCoreApplication::applicationDirPath();
    execv(QFile::encodeName(QStandardPaths::findExecutable(name, {folder, folder + "/../libexec/gramstep"}))
              .constData(),
          call.argv);
    throw Failure{
        Tr::tr("This format needs the program %1, which could not be started. Install Gramstep again.")
            .arg(name)};
}

} // namespace

int main(int argc, char** argv) {
    return runProgram(argc, argv, handOver);
}
