#pragma once

#include "core/tables/lr_items.h"
#include "core/tables/parse_table.h"
#include "core/tables/set_rounds.h"
#include "ui/lesson/parts/notation.h"

namespace gramstep {

/// Writes lookaheads, items, states and actions. The sets must outlive it.
class TableNotation : public Notation {
public:
    /// `symbols` may extend the grammar's table.
    TableNotation(const tables::FirstFollow& sets, std::shared_ptr<const SymbolTable> symbols);
    explicit TableNotation(const tables::FirstFollow& sets)
        : TableNotation{sets, sets.grammar().sharedSymbols()} {}
    /// The states of LALR(1) are J_n, since they stand beside the I_n that they are merged from.
    explicit TableNotation(const tables::ParseTable& table);

    using Notation::rule;
    Text rule(std::size_t position) const { return rule(sets_.grammar().rules()[position]); }

    /// `$`, or another sign where that is a terminal.
    const Text& endMarker() const { return endMarker_; }
    Text lookahead(tables::Lookahead lookahead) const;
    /// "a, b, …"
    Text lookaheads(const tables::LookaheadSet& set, std::size_t most = 8) const;
    /// "a, b and c".
    Text lookaheadList(const tables::LookaheadSet& set) const;
    /// "{a, b, ε}" or "∅".
    Text lookaheadSet(const tables::LookaheadSet& set, bool hasEmptyWord = false,
                      std::size_t most = 12) const;

    /// "FIRST" or "FOLLOW".
    static QString setName(tables::SetKind kind);
    /// "FIRST(α)".
    Text setOf(tables::SetKind kind, SymbolSpan symbols) const;
    Text setOf(tables::SetKind kind, Symbol variable) const { return setOf(kind, {&variable, 1}); }

    /// "a b • c".
    Text dotted(SymbolSpan symbols, std::size_t dot) const;
    Text item(tables::DottedRule core) const;
    /// "A → α • β, a/b". Where the stroke is a terminal, spaces part the lookaheads.
    Text item(const tables::LrItem& item, std::size_t mostLookaheads = 6) const;
    Text items(const tables::ItemSet& items) const;

    Text state(tables::StateId state) const;
    /// "goto(I_0, E)".
    Text gotoOf(tables::StateId from, Symbol symbol) const;
    /// As in a cell: "s4", "r2", "acc", or the rule to expand by.
    Text entry(const tables::Action& action) const;
    /// In words: "reduce by E → T".
    Text move(const tables::Action& action, tables::Lookahead lookahead) const;

private:
    const tables::FirstFollow& sets_;
    Text endMarker_;
    QChar stateLetter_ = u'I';
};

} // namespace gramstep
