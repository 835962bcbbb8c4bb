#include "core/parsing/pruning.h"

#include "core/analysis/sets.h"

#include <algorithm>
#include <ranges>

namespace gramstep::parsing {
namespace {

/// Whether `other` begins with the terminals that stand before the first variable of `symbols`.
template <typename Range>
bool sharesBeginning(const Range& symbols, const Range& other) {
    const auto variable = std::ranges::find_if(symbols, &Symbol::isVariable);
    return std::mismatch(symbols.begin(), variable, other.begin(), other.end()).first == variable;
}

bool sharesEnd(SymbolSpan symbols, SymbolSpan other) {
    return sharesBeginning(std::views::reverse(symbols), std::views::reverse(other));
}

std::size_t terminalsIn(SymbolSpan symbols) {
    return static_cast<std::size_t>(std::ranges::count_if(symbols, &Symbol::isTerminal));
}

} // namespace

Pruning::Pruning(const PhraseGrammar& grammar, Symbols word) : word_{std::move(word)} {
    if (!isStartOnSomeRightSide(grammar))
        loneStart_ = grammar.start;
    for (const auto& [left, right] : grammar.productions) {
        const bool hasVariable = terminalsIn(left) < left.size();
        keepsWords_ = keepsWords_ && hasVariable;
        keepsBeginning_ = keepsBeginning_ && hasVariable && sharesBeginning(left, right);
        keepsEnd_ = keepsEnd_ && hasVariable && sharesEnd(left, right);
        keepsTerminals_ = keepsTerminals_ && terminalsIn(left) <= terminalsIn(right);
        keepsLength_ =
            keepsLength_ && (left.size() <= right.size() || (left.size() == 1 && left[0] == loneStart_));
    }
    if (const auto contextFree = asContextFree(grammar); contextFree && !keepsLength_) {
        keepsLength_ = true;
        const SymbolSet nullable = nullableVariables(*contextFree);
        for (const Symbol variable : nullable.members()) {
            if (contextFree->isInSomeBody(variable))
                nullable_.insert(variable);
        }
    }
}

FormStatus Pruning::statusOf(SymbolSpan form) const {
    if (std::ranges::equal(form, word_))
        return FormStatus::Found;
    const std::size_t terminals = terminalsIn(form);
    if (keepsWords_ && terminals == form.size())
        return FormStatus::OtherWord;
    if (keepsTerminals_ && terminals > word_.size())
        return FormStatus::TooManyTerminals;
    if (keepsBeginning_ && !sharesBeginning(form, SymbolSpan{word_}))
        return FormStatus::WrongBeginning;
    if (keepsEnd_ && !sharesEnd(form, word_))
        return FormStatus::WrongEnd;
    const auto isKept = [this](Symbol symbol) { return !nullable_.contains(symbol) && symbol != loneStart_; };
    if (keepsLength_ && std::cmp_greater(std::ranges::count_if(form, isKept), word_.size()))
        return FormStatus::TooLong;
    return FormStatus::Open;
}

} // namespace gramstep::parsing
