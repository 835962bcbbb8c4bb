#include "app/cli/input.h"

#include "app/common/failure.h"
#include "app/common/streams.h"
#include "core/io/files.h"
#include "ui/lesson/parts/messages.h"
#include "ui/lesson/topics/words/language_task.h"

namespace gramstep {

void Input::checkContextFree() const {
    const auto fault = findNotContextFree(grammar());
    if (!fault)
        return;
    const QString message = notContextFreeMessage(grammar(), *fault).plain();
    if (imported.format != FileFormat::Text)
        throw Failure{path + ": " + message};
    const QStringView before =
        QStringView{imported.text}.first(imported.reading.productionRanges[fault->production].offset);
    throw Failure{
        diagnosticLine(path, {.line = static_cast<int>(before.count(u'\n')) + 1, .message = message})};
}

Grammar Input::contextFree() const {
    checkContextFree();
    return *asContextFree(grammar());
}

LessonRequest Input::request() const {
    return {.grammar = grammar(),
            .ebnf = imported.reading.ebnf,
            .spelling = directives().spelling,
            .title = directives().title,
            // The note of a task is its wording.
            .note = directives().goal == languageTopic().id ? directives().note : QString{},
            .order = directives().order,
            .emptyWord = directives().emptyWord.value_or(EmptyWord::Keep)};
}

QByteArray readBytes(const QString& path) {
    auto bytes = readFile(path);
    if (!bytes)
        throw Failure{bytes.error()};
    return *bytes;
}

Input loadGrammar(const QString& path) {
    return loadGrammar(path, readBytes(path));
}

Input loadGrammar(const QString& path, const QByteArray& bytes) {
    auto imported = importGrammar(bytes, path, nullptr, Highlights::Omit);
    if (!imported)
        throw Failure{diagnosticLine(path, imported.error())};
    for (const Diagnostic& diagnostic : imported->reading.diagnostics)
        printRemark(diagnosticLine(path, diagnostic));
    if (!imported->reading.grammar)
        throw Failure{};
    return {path, std::move(*imported)};
}

QString diagnosticLine(const QString& path, const Diagnostic& diagnostic) {
    const QString change = diagnostic.fix ? " [" + diagnostic.fix->label.simplified() + ']' : QString{};
    return QString{"%1:%2:%3: %4"}.arg(path, QString::number(diagnostic.line),
                                       QString::number(diagnostic.column), diagnostic.message + change);
}

} // namespace gramstep
