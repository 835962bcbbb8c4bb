#include "app/cli/input.h"

#include "app/common/failure.h"
#include "app/common/streams.h"
#include "core/io/files.h"
#include "ui/lesson/catalogue/topics.h"
#include "ui/lesson/model/route.h"
#include "ui/lesson/parts/messages.h"

namespace gramstep {

const PhraseGrammar& Input::grammar() const {
    if (!imported.reading.grammar)
        throw Failure{path + ": " + grammarOfPushdownTooLargeMessage(), ExitStatus::BudgetReached};
    return *imported.reading.grammar;
}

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
    // The note of a task is its wording. Most files have no note, and need not have the topics listed.
    const auto topic = directives().note.isEmpty() ? std::nullopt : findTopic(directives().goal);
    return {.grammar = imported.reading.grammar.value_or(PhraseGrammar{}),
            .ebnf = imported.reading.ebnf,
            .spelling = directives().spelling,
            .title = directives().title,
            .note = topic && topic->isTask ? directives().note : QString{},
            .order = directives().order,
            .emptyWord = directives().emptyWord.value_or(EmptyWord::Keep),
            .steps = directives().steps,
            .pushdown = pushdown()};
}

void Input::checkRouteOf(const Lesson& lesson) const {
    if (const Route* const route = lesson.route())
        if (const std::optional<Diagnostic> error = route->errorIn(imported.text))
            throw Failure{diagnosticLine(path, *error)};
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

Input loadGrammar(const QString& path, const QByteArray& bytes, bool choosesAcceptance) {
    auto imported = importGrammar(bytes, path, nullptr, Highlights::Omit);
    if (!imported)
        throw Failure{diagnosticLine(path, imported.error())};
    // The lines of a JFLAP automaton are not those of the text that was made from it.
    const bool hasLines = imported->format == FileFormat::Text || !imported->reading.pushdown;
    for (const Diagnostic& diagnostic : imported->reading.diagnostics)
        if (!choosesAcceptance || diagnostic.message != imported->reading.acceptanceRemark)
            printRemark(hasLines ? diagnosticLine(path, diagnostic) : path + ": " + diagnostic.message);
    if (!imported->reading.grammar && !imported->reading.pushdown)
        throw Failure{};
    return {path, std::move(*imported)};
}

QString diagnosticLine(const QString& path, const Diagnostic& diagnostic) {
    const QString change = diagnostic.fix ? " [" + diagnostic.fix->label.simplified() + ']' : QString{};
    return QString{"%1:%2:%3: %4"}.arg(path, QString::number(diagnostic.line),
                                       QString::number(diagnostic.column), diagnostic.message + change);
}

} // namespace gramstep
