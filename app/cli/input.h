#pragma once

#include "core/io/import.h"
#include "ui/lesson/model/topic.h"

namespace gramstep {

/// A grammar file that was read without errors.
struct Input {
    QString path;
    Imported imported;

    const PhraseGrammar& grammar() const { return *imported.reading.grammar; }
    const Directives& directives() const { return imported.reading.directives; }
    /// Both throw a Failure that names the first rule that is not context-free, and where it stands.
    void checkContextFree() const;
    Grammar contextFree() const;
    /// With the file's title, order, route and choice about the empty word.
    LessonRequest request() const;
    /// Throws a Failure if the lesson follows the file's route, and a move of that does not apply.
    void checkRouteOf(const Lesson& lesson) const;
};

/// These throw Failure. Remarks and errors go to standard error.
QByteArray readBytes(const QString& path);
Input loadGrammar(const QString& path);
Input loadGrammar(const QString& path, const QByteArray& bytes);

/// `file:line:column: message [change]`
QString diagnosticLine(const QString& path, const Diagnostic& diagnostic);

} // namespace gramstep
