#pragma once

#include "core/automata/finite/automaton.h"
#include "core/automata/pushdown/pushdown.h"
#include "core/grammar/phrase_grammar.h"
#include "core/grammar/result.h"
#include "core/grammar/symbol_map.h"

#include <QByteArray>
#include <QString>

#include <vector>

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

/// One sentence that lists the renamings; empty if there are none.
QString renamingText(const std::vector<Renaming>& renamings);

/// JFLAP has only one-character symbols. Each symbol gets its own name, else a letter of its name, else any
/// character. An error says that there are too many symbols.
class JflapCharacters {
public:
    /// Variables are capitals. The start variable is S, which is all that tells JFLAP 8 where to start.
    static Result<JflapCharacters, QString> ofGrammar(const PhraseGrammar& grammar);
    static Result<JflapCharacters, QString> ofAutomaton(const automata::Automaton& automaton);
    /// For what a pushdown automaton reads, and for its stack, whose bottom is Z. JFLAP takes any characters
    /// there, so these run out only after thousands.
    static Result<JflapCharacters, QString> ofPushdownInput(const automata::Pushdown& automaton);
    static Result<JflapCharacters, QString> ofStack(const automata::Pushdown& automaton);

    QString spell(SymbolSpan symbols) const;
    const std::vector<Renaming>& renamings() const { return renamings_; }

private:
    static Result<JflapCharacters, QString> ofInput(QStringView alphabet, const SymbolTable& table,
                                                    SymbolSpan terminals);
    void assignFrom(QStringView alphabet, const SymbolTable& table, SymbolSpan symbols);

    SymbolMap<QChar> characters_;
    std::vector<Renaming> renamings_;
};

} // namespace gramstep
