#pragma once

#include "core/grammar/budget.h"
#include "core/grammar/grammar.h"

namespace gramstep::practice {

/// The terminals around a variable A in a derivation S ⇒* uAv.
struct Context {
    Symbols before;
    Symbols after;

    std::size_t size() const { return before.size() + after.size(); }
    bool operator==(const Context&) const = default;
};

/// A few short words and contexts of each variable. Any of its words in any of its contexts is a word of the
/// grammar.
class Samples {
public:
    Samples(const Grammar& grammar, Budget& budget);

    /// Each is the shortest of one of its rules. Shortest first, and none if it generates nothing.
    const std::vector<Symbols>& wordsOf(Symbol variable) const { return words_[variable]; }
    /// Each is the shortest of one of its occurrences. Shortest first.
    const std::vector<Context>& contextsOf(Symbol variable) const { return contexts_[variable]; }
    /// Nothing if there is none, or only a very long one.
    std::optional<Symbols> shortestWordOf(SymbolSpan symbols) const;

private:
    bool addWords(const Grammar& grammar, std::size_t most);
    bool addContexts(const Grammar& grammar, std::size_t most);

    SymbolMap<std::vector<Symbols>> words_;
    SymbolMap<std::vector<Context>> contexts_;
};

} // namespace gramstep::practice
