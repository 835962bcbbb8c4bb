#pragma once

#include "core/io/import.h"
#include "ui/lesson/model/topic.h"

namespace gramstep {

/// A grammar or a pushdown automaton that was read without errors.
struct Input {
    QString path;
    Imported imported;

    /// Throws Failure for an automaton whose grammar is too large.
    const PhraseGrammar& grammar() const;
    const std::optional<automata::Pushdown>& pushdown() const { return imported.reading.pushdown; }
    const Directives& directives() const { return imported.reading.directives; }
    /// Both throw a Failure that names the first rule that is not context-free, and where it stands.
    void checkContextFree() const;
    Grammar contextFree() const;
    /// With the file's title, order, route and choice about the empty word.
    LessonRequest request() const;
    /// Throws a Failure if the lesson follows the file's route, and a move of that does not apply.
    void checkRouteOf(const Lesson& lesson) const;
};

/// These throw Failure. Remarks and errors go to standard error, but for the one on how an automaton accepts
/// where the caller chooses that.
QByteArray readBytes(const QString& path);
Input loadGrammar(const QString& path);
Input loadGrammar(const QString& path, const QByteArray& bytes, bool choosesAcceptance = false);

/// `file:line:column: message [change]`
QString diagnosticLine(const QString& path, const Diagnostic& diagnostic);

} // namespace gramstep
