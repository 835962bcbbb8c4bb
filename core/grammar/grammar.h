#pragma once

#include "core/grammar/symbol.h"
#include "core/grammar/symbol_map.h"

#include <memory>

namespace gramstep {

/// A context-free rule, head → body.
struct Rule {
    Symbol head;
    Symbols body;

    bool isEpsilon() const { return body.empty(); }
    bool isUnit() const { return body.size() == 1 && body.front().isVariable(); }
    bool beginsWith(Symbol symbol) const { return !body.empty() && body.front() == symbol; }
    bool beginsWithVariable() const { return !body.empty() && body.front().isVariable(); }
    /// The number of symbols, the head included.
    std::size_t size() const { return body.size() + 1; }

    bool operator==(const Rule&) const = default;
};

struct RuleHash {
    std::size_t operator()(const Rule& rule) const noexcept {
        return SymbolsHash{}(rule.body) * 31 + rule.head.index();
    }
};

/// An immutable context-free grammar.
///
/// Rules are grouped by head: the start variable's first, then the others in order of first appearance.
/// Alternatives keep their order, and a repeated rule counts once. The table may hold symbols that no
/// rule uses.
class Grammar {
public:
    Grammar(std::shared_ptr<const SymbolTable> symbols, Symbol start, std::vector<Rule> rules);
    Grammar(SymbolTable symbols, Symbol start, std::vector<Rule> rules);
    /// The caller promises that the rules are distinct and grouped already.
    struct Tidy {};
    Grammar(std::shared_ptr<const SymbolTable> symbols, Symbol start, std::vector<Rule> rules, Tidy tidy);

    const SymbolTable& symbols() const { return *symbols_; }
    const std::shared_ptr<const SymbolTable>& sharedSymbols() const { return symbols_; }
    const std::string& name(Symbol symbol) const { return symbols_->name(symbol); }

    Symbol start() const { return start_; }
    const std::vector<Rule>& rules() const { return *rules_; }
    std::span<const Rule> rulesOf(Symbol variable) const;
    /// The position in rules() of a rule that was taken from this grammar by reference.
    std::size_t indexOf(const Rule& rule) const { return static_cast<std::size_t>(&rule - rules_->data()); }

    /// The start variable, the other heads, then the variables that only bodies mention.
    const Symbols& variables() const { return variables_; }
    /// The terminals that rules use, in order of first appearance.
    const Symbols& terminals() const { return terminals_; }
    /// The number of symbols in all rules, heads included.
    std::size_t size() const { return size_; }
    bool isInSomeBody(Symbol symbol) const { return inBodies_.contains(symbol); }

private:
    struct Range {
        std::size_t first = 0;
        std::size_t count = 0;
    };

    std::shared_ptr<const SymbolTable> symbols_;
    Symbol start_;
    /// Shared, so that a copy allocates nothing for each rule.
    std::shared_ptr<const std::vector<Rule>> rules_;
    SymbolMap<Range> ranges_;
    Symbols variables_;
    Symbols terminals_;
    SymbolSet inBodies_;
    std::size_t size_ = 0;
};

} // namespace gramstep
