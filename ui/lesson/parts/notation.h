#pragma once

#include "core/grammar/phrase_grammar.h"
#include "ui/lesson/model/text.h"

namespace gramstep {

/// Writes a grammar's symbols as a textbook would: close together when every name is one letter, else spaced.
class Notation {
public:
    explicit Notation(std::shared_ptr<const SymbolTable> symbols);

    Text symbol(Symbol symbol) const;
    /// A body or a sentential form, or ε. The middle of a very long one is left out.
    Text string(SymbolSpan symbols) const;
    /// Like string(), but one-letter terminals touch in plain text too.
    Text word(SymbolSpan terminals) const;
    /// What stands between two symbols.
    Text separator() const;
    static Text arrow() { return Text::math(QStringLiteral(" → ")); }
    static Text bar() { return Text::math(QStringLiteral(" | ")); }
    Text rule(const Rule& rule) const;
    Text rule(const Production& production) const;
    /// "A, B and C", shortened when long.
    Text list(SymbolSpan symbols) const;
    /// "{A, B, C}" or "∅", shortened when long. `total` counts members that were left out already.
    Text set(SymbolSpan symbols, std::size_t total = 0) const;

    const SymbolTable& symbols() const { return *symbols_; }

private:
    Text sequence(SymbolSpan symbols, const Text& separator) const;

    std::shared_ptr<const SymbolTable> symbols_;
    bool hasShortTerminals_ = true;
    bool hasShortVariables_ = true;
};

} // namespace gramstep
