#pragma once

#include "core/grammar/phrase_grammar.h"

#include <QByteArray>
#include <QString>

namespace gramstep {

struct Renaming {
    QString from;
    QString to;

    bool operator==(const Renaming&) const = default;
};

struct JflapExport {
    QByteArray xml;
    /// The variables, then the terminals, that JFLAP could not have taken as they were.
    std::vector<Renaming> renamings;
};

/// A .jff file. JFLAP has only one-character symbols, with capitals as variables, and takes the first head as
/// the start variable. The error says why this grammar does not fit.
Result<JflapExport, QString> jflapGrammar(const PhraseGrammar& grammar);

/// One sentence that lists the renamings; empty if there are none.
QString renamingText(const std::vector<Renaming>& renamings);

} // namespace gramstep
