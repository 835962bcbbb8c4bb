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

/// An immutable context-free grammar. Copies share their content.
///
/// Rules are grouped by head: the start variable's first, then the others in order of first appearance.
/// Alternatives keep their order, and a repeated rule counts once. The table may hold symbols that no
/// rule uses.
class Grammar {
public:
    Grammar(std::shared_ptr<const SymbolTable> symbols, Symbol start, std::vector<Rule> rules);
    Grammar(SymbolTable symbols, Symbol start, std::vector<Rule> rules);
    /// Skips the grouping: the rules must be distinct and grouped already.
    struct Grouped {};
    Grammar(std::shared_ptr<const SymbolTable> symbols, Symbol start, std::vector<Rule> rules,
            Grouped grouped);

    const SymbolTable& symbols() const { return *symbols_; }
    const std::shared_ptr<const SymbolTable>& sharedSymbols() const { return symbols_; }
    const std::string& name(Symbol symbol) const { return symbols_->name(symbol); }

    Symbol start() const { return start_; }
    const std::vector<Rule>& rules() const { return content_->rules; }
    std::span<const Rule> rulesOf(Symbol variable) const {
        const Range range = content_->ranges[variable];
        return std::span{rules()}.subspan(range.first, range.count);
    }
    /// The position in rules() of a rule that was taken from this grammar by reference.
    std::size_t indexOf(const Rule& rule) const {
        const auto index = static_cast<std::size_t>(&rule - rules().data());
        assert(index < rules().size());
        return index;
    }

    /// The start variable, the other heads, then the variables that only bodies mention.
    const Symbols& variables() const { return content_->variables; }
    /// The terminals that rules use, in order of first appearance.
    const Symbols& terminals() const { return content_->terminals; }
    /// The number of symbols in all rules, heads included.
    std::size_t size() const { return content_->size; }
    bool isInSomeBody(Symbol symbol) const { return content_->isInBody[symbol] != 0; }

private:
    struct Range {
        std::uint32_t first = 0;
        std::uint32_t count = 0;
    };
    struct Content {
        std::vector<Rule> rules;
        SymbolMap<Range> ranges;
        SymbolMap<std::uint8_t> isInBody;
        Symbols variables;
        Symbols terminals;
        std::size_t size = 0;
    };

    std::shared_ptr<const SymbolTable> symbols_;
    Symbol start_;
    std::shared_ptr<const Content> content_;
};

} // namespace gramstep
