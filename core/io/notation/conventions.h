#pragma once

#include "core/io/notation/reading_options.h"
#include "core/io/notation/statements.h"

#include <set>

namespace gramstep::notation {

/// The heads that were written without angle brackets, by name.
class BareHeads {
public:
    explicit BareHeads(SymbolTable& table) : table_{table} {}

    Symbol add(QStringView name);
    std::optional<Symbol> find(QStringView name) const;
    bool contains(QStringView name) const { return find(name).has_value(); }
    bool isEmpty() const { return heads_.empty(); }
    /// Of the heads that are short enough to be looked for inside a run of characters, longest first.
    const std::set<qsizetype, std::greater<>>& lengths() const { return lengths_; }

private:
    SymbolTable& table_;
    SymbolSet heads_;
    std::set<qsizetype, std::greater<>> lengths_;
};

/// What the left sides of a text tell about how its author writes symbols.
struct Conventions {
    BareHeads bareHeads;
    /// The variable that each statement defines; none where its left side has several symbols.
    std::vector<std::optional<Symbol>> heads;
    SymbolSet withRules;

    /// The letters, with their indices, of the left sides that have several symbols.
    QSet<QStringView> inLongLeftSides;

    /// A run of letters is one symbol.
    bool writesWords = false;
    bool hasAngledHeads = false;
    /// Among the bare heads.
    bool hasSmallHeads = false;
    bool hasCapitalHeads = false;

    /// As in <letter> ::= A | B, and in Yacc's sum : sum PLUS N.
    bool capitalsAreTerminals = false;
    /// A head such as V1x shows that t1x is one name too.
    bool hasDigitsInsideNames = false;
};

/// What is settled by the time that right sides are read. The classes that read them derive from it.
struct RuleContext {
    const Tokens& tokens;
    const Conventions& conventions;
    const ReadingOptions& options;
    SymbolTable& table;
    Report& report;

    bool headsRule(QStringView name) const;
};

/// Adds the heads to the table. The result refers to it, the tokens and the options.
Conventions findConventions(const Tokens& tokens, const std::vector<Statement>& statements,
                            const ReadingOptions& options, SymbolTable& table, Report& report);

} // namespace gramstep::notation
